import {
  aFunction,
  anObject,
  CacheworkError,
  checkFunction,
  checkOptions,
  invalid,
  isFresh,
  need,
  steadyNow,
  type Id,
  type Method,
} from '@cachework/core';
import { assemble, checkRetries, partsFor, settingsFor } from '../assemble.ts';
import { createMember } from '../base-cache.ts';
import { EVERYTHING } from '../engine/change.ts';
import type { Request } from '../engine/request.ts';
import { COMMON_RULES, WATCH_RULES } from '../options/rules.ts';
import { KnownIds, partsOf } from '../known-ids.ts';
import type { Settings } from '../options/settings.ts';
import type { EntryOptions } from '../options/types.ts';
import type { BuiltIn, Parts } from '../part.ts';
import type { PageLoader, WatchOptions } from '../views.ts';
import { WRITE_THEN_INVALIDATE } from './decorators.ts';
import { memoize } from './memoize.ts';
import { answerUnlessOverdue } from './overdue-loads.ts';
import { checkLoader, ValueRequests } from './requests.ts';
import { ENTRY_RULES, GET_RULES } from './rules.ts';
import type {
  CreateValueCache,
  Loader,
  ManyLoader,
  MemoizeOptions,
  ValueCacheOptions,
  ValueEntry,
  ValueOptions,
} from './types.ts';
import { changeToKey, changeToValues, isOwnId, valueKind, type ValueKey } from './value-keys.ts';

/** `createValueCache` for an entry point that has these parts built in. */
export function createValueCacheWith(...builtIn: BuiltIn): CreateValueCache {
  return function createValueCache(options?: ValueCacheOptions): unknown {
    const parts = partsFor(builtIn, options);
    const settings = settingsFor(parts, options, { ...COMMON_RULES, registry: anObject });
    checkNamespace(settings);
    return build(parts, settings, options?.registry);
  } as CreateValueCache;
}

function checkNamespace({ cacheType, tiers, namespace }: Settings): void {
  if (namespace || (tiers.length === 0 && (cacheType === 'memory' || cacheType === 'custom'))) return;
  const message =
    'A value cache needs a namespace to use a persistent store: nothing else tells it from others there';
  throw new CacheworkError('INVALID_OPTION', message);
}

/** Without those that are the watch's own. */
function entryOptionsIn(options: EntryOptions | undefined): EntryOptions | undefined {
  return options && Object.fromEntries(Object.entries(options).filter(([name]) => name in ENTRY_RULES));
}

function build(parts: Parts, settings: Settings, registry: object | undefined): object {
  const { types } = settings;
  const kind = valueKind(settings);
  const { idOf } = kind;
  const assembly = assemble(parts, settings, kind);
  const { engine } = assembly;
  const { lifecycle } = engine;
  const requests = new ValueRequests(engine.api, types, (options) => checkRetries(parts, options));
  const answerTo = answerUnlessOverdue(engine);
  const knownIds = new KnownIds(engine.tables.main.limits);
  const arrayKeys = knownIds.newOwner();
  const pages = parts.pagesByCursor?.(assembly, assembly.watches!);
  const member = createMember(assembly, registry);

  function get(key: ValueKey, loader?: Loader<unknown>, options?: ValueOptions): Promise<unknown> {
    const needsNoCheck = options === undefined && typeof loader === 'function' && isOwnId(key);
    const value = needsNoCheck ? engine.hit(key) : undefined;
    if (value !== undefined) return Promise.resolve(value);
    return checkAndGet(key, loader, options, needsNoCheck ? key : undefined);
  }

  /** `missedId` is the key's id, from a caller who has looked for it in memory already. */
  function checkAndGet(
    key: ValueKey,
    loader: Loader<unknown> | undefined,
    options: ValueOptions | undefined,
    missedId: Id | undefined,
  ): Promise<unknown> {
    try {
      const id = missedId ?? (Array.isArray(key) ? idOfArray(key) : idOf(key));
      if (options !== undefined) checkOptions(options, GET_RULES);
      if (loader !== undefined) checkLoader(loader);
      const mayHit = missedId === undefined && !options?.refresh && !options?.signal;
      const value = mayHit ? engine.hit(id) : undefined;
      return value === undefined
        ? read(requests.request(id, key, loader, options), options)
        : Promise.resolve(value);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  function idOfArray(key: readonly unknown[]): Id {
    const parts = partsOf(key);
    return (parts && knownIds.get(parts, arrayKeys)) ?? knownIds.learn(parts, idOf(key), arrayKeys);
  }

  function read(request: Request, options: ValueOptions | undefined): Promise<unknown> {
    return engine.deliver(request, options, answerTo(request, options));
  }

  async function getMany(
    keys: readonly ValueKey[],
    loadMissing: ManyLoader<unknown, unknown>,
    options?: ValueOptions,
  ): Promise<unknown[]> {
    if (!Array.isArray(keys)) throw invalid('INVALID_ARGUMENT', 'The keys', 'an array', keys);
    checkLoader(loadMissing);
    checkOptions(options, GET_RULES);
    lifecycle.checkAlive();
    const ids = keys.map(idOf);
    const batch = requests.batch(new Map(ids.map((id, index) => [id, keys[index]])), loadMissing, options);
    const readOne = async (request: Request): Promise<unknown> => read(request, options);
    const values = new Map(batch.map((request) => [request.id, readOne(request)]));
    return Promise.all(ids.map((id) => values.get(id)));
  }

  function checkedRequest(
    key: ValueKey,
    loader?: Loader<unknown>,
    options?: EntryOptions,
    rules = ENTRY_RULES,
  ): Request {
    checkOptions(options, rules);
    if (loader !== undefined) checkLoader(loader);
    return requests.request(idOf(key), key, loader, entryOptionsIn(options));
  }

  /** The target is checked first, so that a bad one stops the write instead of leaving old data behind it. */
  async function writeThenInvalidate(
    target: unknown,
    write: () => unknown,
    optimistic?: object,
  ): Promise<unknown> {
    const change = changeToValues('invalidate', target, types);
    lifecycle.checkAlive();
    const settle = optimistic && assembly.showGuess({ id: change.ids![0], change: optimistic });
    const run = async (): Promise<unknown> => {
      const startedAt = steadyNow();
      let hasSucceeded = false;
      try {
        const result = await write();
        hasSucceeded = true;
        return result;
      } finally {
        settle?.(hasSucceeded);
        // A write that failed may have been applied.
        await engine.commit(change, [], { startedAt });
      }
    };
    return lifecycle.trackWrite(run());
  }

  function entryAt(id: Request['id']): ValueEntry[] {
    const entry = engine.find({ id });
    if (!entry) return [];
    const key = kind.keyOf(id, entry) as ValueKey;
    return [
      { key, age: Date.now() - entry.storedAt, isStale: !isFresh(entry), tags: [...(entry.tags ?? [])] },
    ];
  }

  const watchRules = { ...ENTRY_RULES, ...WATCH_RULES };
  const peek = (key: ValueKey): unknown => engine.peek(idOf(key));
  const remove = async (key: ValueKey): Promise<void> => engine.drop(changeToKey('remove', key, types));

  return Object.assign(member.cache, {
    options: settings,
    get,
    getMany,
    register(key: ValueKey, loader: Loader<unknown>, options?: EntryOptions) {
      const id = idOf(key);
      checkLoader(loader);
      checkOptions(options, ENTRY_RULES);
      const registration = { loader, options };
      requests.registered.set(id, registration);
      return () => {
        if (requests.registered.get(id) === registration) requests.registered.delete(id);
      };
    },
    peek,
    has: (key: ValueKey) => peek(key) !== undefined,
    async set(key: ValueKey, value: unknown, options?: EntryOptions) {
      checkOptions(options, ENTRY_RULES);
      await (value === undefined ? remove(key) : engine.set(requests.target(idOf(key), key, options), value));
    },
    async mutate(key: ValueKey, write: () => unknown, options?: { optimistic?: object }) {
      checkFunction(write, 'A write');
      checkOptions(options, { optimistic: aFunction });
      return writeThenInvalidate({ key }, write, options?.optimistic);
    },
    [WRITE_THEN_INVALIDATE]: writeThenInvalidate,
    delete: remove,
    clear: member.reset,
    prefetch: (key: ValueKey, loader?: Loader<unknown>, options?: ValueOptions) =>
      engine.prefetch(() => checkedRequest(key, loader, options, GET_RULES), options),
    invalidate: async (target: unknown) => engine.drop(changeToValues('invalidate', target, types)),
    expire: async (target: unknown) => engine.drop(changeToValues('expire', target, types)),
    watch(key: ValueKey, loader?: Loader<unknown>, options?: EntryOptions & WatchOptions) {
      const first = checkedRequest(key, loader, options, watchRules);
      // Asked afresh for each load, because a loader may be registered later.
      return assembly.watch(
        () => requests.request(first.id, first.key, loader, entryOptionsIn(options)),
        options,
      );
    },
    watchPages(
      key: ValueKey,
      loadPage: PageLoader<unknown, unknown>,
      options: EntryOptions & { next(): unknown },
    ) {
      checkLoader(loadPage);
      if (!options?.next)
        throw invalid('INVALID_OPTION', 'next', 'a function from a page to the next cursor', undefined);
      const first = checkedRequest(key, undefined, options, { ...watchRules, next: aFunction });
      const requestWith = (loader: Loader<unknown>): Request =>
        requests.request(first.id, first.key, loader, entryOptionsIn(options));
      return need(pages, 'watchPages', 'withPages')(requestWith, loadPage, options);
    },
    memoize: (fn: Method, options?: MemoizeOptions) =>
      memoize(engine, knownIds, kind, checkAndGet, fn, options),
    entries: () => engine.memory.idsUnder(EVERYTHING).flatMap(entryAt),
  });
}
