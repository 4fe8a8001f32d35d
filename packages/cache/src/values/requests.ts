/** Turns keys, loaders and their options into requests for the engine. */
import {
  areStrings,
  batchByTick,
  checkFunction,
  invalid,
  readOptions,
  snapshotOf,
  type Id,
  type ValueTypes,
} from '@cachework/core';
import { sharedContext } from '../batching.ts';
import type { Api } from '../engine/api.ts';
import type { EntryPolicy, LoadContext, Request, Target } from '../engine/request.ts';
import type { EntryOptions } from '../options/types.ts';
import { GET_RULES } from './rules.ts';
import type { Loader, ManyLoader } from './types.ts';

const ASKED_KEY = Symbol();

type LoaderContext = Parameters<Loader<unknown>>[0];

/** The copy of an array key that the cache took when it was asked. */
export function askedKeyOf(context: LoaderContext): unknown[] | undefined {
  return (context as { [ASKED_KEY]?: unknown[] })[ASKED_KEY];
}

/** The key is hidden in it, because users pass a loader's argument on as the options of other reads. */
function loaderContext(key: unknown, signal: AbortSignal | undefined): LoaderContext {
  const context = signal ? { signal } : {};
  return Array.isArray(key) ? Object.defineProperty(context, ASKED_KEY, { value: key }) : context;
}

export interface Registration {
  readonly loader: Loader<unknown>;
  readonly options: EntryOptions | undefined;
}

export class ValueRequests {
  readonly registered: Map<Id, Registration> = new Map();
  readonly #api: Pick<Api, 'read'>;
  readonly #types: ValueTypes | undefined;
  readonly #checkParts: (options: EntryOptions) => void;

  constructor(
    api: Pick<Api, 'read'>,
    types: ValueTypes | undefined,
    checkParts: (options: EntryOptions) => void,
  ) {
    this.#api = api;
    this.#types = types;
    this.#checkParts = checkParts;
  }

  target(id: Id, key: unknown, own: EntryOptions | undefined): Target {
    const defaults = this.registered.size > 0 ? this.registered.get(id)?.options : undefined;
    const options = (defaults ?? own) && {
      ...readOptions(defaults, GET_RULES),
      ...readOptions(own, GET_RULES),
    };
    if (options) this.#checkParts(options);
    const tags = options?.tags;
    return {
      id,
      key: snapshotOf(key, this.#types),
      tags: typeof tags === 'object' ? [...tags] : undefined,
      tagsOf: typeof tags === 'function' ? (value) => checkTags(tags(value)) : undefined,
      policy: options,
    };
  }

  /** Without a loader of its own or a registered one, it is answered by the stores alone. */
  request(id: Id, given: unknown, own: Loader<unknown> | undefined, options?: EntryOptions): Request {
    const { key, tags, tagsOf, policy } = this.target(id, given, options);
    const loader = own ?? this.registered.get(id)?.loader;
    if (!loader) return { id, key, tags, tagsOf, policy };
    const call = (signal: AbortSignal | undefined): unknown => loader(loaderContext(key, signal));
    return {
      id,
      key,
      tags,
      tagsOf,
      policy,
      load: (context) => this.#api.read({ call, keys: [key], policy }, context),
    };
  }

  /** Requests whose misses share one call to `loadMissing`. */
  batch(
    keysById: ReadonlyMap<Id, unknown>,
    loadMissing: ManyLoader<unknown, unknown>,
    options?: EntryOptions,
  ): Request[] {
    const load = batchByTick(
      async (misses: { key: unknown; policy?: EntryPolicy; context: LoadContext }[]) => {
        const keys = misses.map(({ key }) => key);
        const call = (signal: AbortSignal | undefined): unknown =>
          loadMissing([...keys], loaderContext(undefined, signal));
        const context = sharedContext(misses.map((miss) => miss.context));
        const values = await this.#api.read({ call, keys, policy: misses[0].policy }, context);
        if (Array.isArray(values) && values.length === keys.length) return values as unknown[];
        throw invalid(
          'INVALID_ARGUMENT',
          'The result of loadMissing',
          `an array of ${keys.length} values, in the order of the keys`,
          values,
        );
      },
    );
    return [...keysById].map(([id, key]) => {
      const target = this.target(id, key, options);
      return {
        ...target,
        isBatched: true,
        async load(context) {
          const value = await load({ key: target.key, policy: target.policy, context });
          // As for DataLoader, whose `loadMany` gives an error in the place of a key that failed.
          if (value instanceof Error) throw value;
          return value;
        },
      };
    });
  }
}

function checkTags(tags: unknown): readonly string[] {
  if (areStrings(tags)) return [...tags];
  throw invalid('INVALID_OPTION', 'The result of tags', 'an array of strings', tags);
}

export function checkLoader(loader: unknown): void {
  checkFunction(loader, 'A loader');
}
