import {
  checkOptions,
  createFingerprinter,
  hasMethods,
  idOf,
  invalid,
  isObject,
  isPlainObject,
  need,
  snapshotOf,
  type KeyTypes,
  type LocKey,
  type Page,
} from '@cachework/core';
import { assemble, partsFor, settingsFor } from '../assemble.ts';
import { createMember, type BaseCache } from '../base-cache.ts';
import { WATCH_RULES } from '../options/rules.ts';
import type { BuiltIn, Parts } from '../part.ts';
import { limitsOf } from '../stores/memory.ts';
import { changeAt, changeTo } from './changes.ts';
import { createCoordinate, type Coordinate } from './coordinate.ts';
import { createKeys } from './keys.ts';
import { entityKind } from './kind.ts';
import { ownedMap } from './owned-map.ts';
import { createReads } from './reads.ts';
import { createRequests, type NamedList } from './requests.ts';
import { CACHE_RULES, PAGE_RULES } from './rules.ts';
import type { CoordinateInput, CreateCache } from './signatures.ts';
import type { Cache, CacheApi } from './types.ts';
import { createWrites } from './writes.ts';

/** `createCache` for an entry point that has these parts built in. */
export function createCacheWith(...builtIn: BuiltIn): CreateCache {
  return function createCache(
    api: CacheApi,
    given: CoordinateInput,
    third?: object | null,
    fourth?: object,
  ): unknown {
    if (Object(api) !== api)
      throw invalid('INVALID_ARGUMENT', 'The api', 'an object with methods like get', api);
    const [registry, options] = tellApart(third ?? undefined, fourth);
    return build(partsFor(builtIn, options), api, toCoordinate(given), registry, options);
  } as CreateCache;
}

function build(
  parts: Parts,
  api: CacheApi,
  coordinate: Coordinate,
  registry: object | undefined,
  options: object | undefined,
): object {
  const { kta } = coordinate;
  const settings = settingsFor(parts, options, CACHE_RULES);
  const keys = createKeys(kta, settings);
  const maxBytes = limitsOf(settings.memoryConfig?.size).maxSizeBytes ?? Infinity;
  // More than the rows that fit in memory.
  const fingerprint = createFingerprinter(settings.types, Math.max(maxBytes, 1e6) / 64);
  const assembly = assemble(parts, settings, entityKind(coordinate, settings, keys, fingerprint));
  const { engine } = assembly;
  const requests = createRequests(engine, settings, api, keys, fingerprint);
  const pages = parts.pagesByOffset?.(assembly, assembly.watches!);

  function affect(path: readonly LocKey[]): Promise<void> | undefined {
    const change = changeAt(path, kta);
    return change && engine.commit(change, []);
  }

  const member = createMember(assembly, registry, affect, requests);
  const own: Omit<Cache<CacheApi>, keyof BaseCache<unknown>> = {
    api,
    coordinate,
    registry,
    options: settings,
    operations: {
      ...createReads(engine, api, keys, requests),
      ...createWrites({ ...assembly, api, keys, requests, member }),
    },
    cacheMap: ownedMap(assembly) as never,
    peek: (key) => (engine.peek(idOf(keys.toKey(key), kta)) ?? null) as never,
    prefetch: (key) => engine.prefetch(() => requests.item(key)),
    invalidate: async (target) => engine.drop(changeTo('invalidate', target, keys)),
    expire: async (target) => engine.drop(changeTo('expire', target, keys)),
    watch(input: unknown, options?: object) {
      // `keys.map(cache.watch)` passes an index.
      const own = isObject(options) ? options : undefined;
      checkOptions(own, WATCH_RULES);
      const key = snapshotOf(input);
      return assembly.watch(() => requests.item(key), own) as never;
    },
    watchQuery(query, locations, page) {
      checkOptions(page, { ...PAGE_RULES, ...WATCH_RULES });
      const request = requests.query('all', query, locations, page).request();
      return assembly.watch(() => request, page) as never;
    },
    watchPages(query, locations, options) {
      const list = snapshotOf([query, locations] as const, settings.types);
      const listFor = (page: Page): NamedList => requests.query('all', ...list, page);
      return need(pages, 'watchPages', 'withPages')(listFor, options) as never;
    },
  };
  return Object.assign(member.cache, own);
}

function toCoordinate(given: CoordinateInput): Coordinate {
  if (!isObject(given) || Array.isArray(given)) return createCoordinate(given as string | KeyTypes);
  const checked = createCoordinate(given.kta as KeyTypes, given.scopes as string[]);
  return given.scopes && Array.isArray(given.kta) ? (given as unknown as Coordinate) : checked;
}

/** Options may stand in third place. An empty object there could be either, and serves as both. */
function tellApart(
  third: object | undefined,
  fourth: object | undefined,
): [registry?: object, options?: object] {
  if (third !== undefined && !isObject(third))
    throw invalid('INVALID_ARGUMENT', 'The third argument', 'a registry or options', third);
  const names = Object.keys(third ?? {});
  const hasOptionNames = names.some((name) => Object.hasOwn(CACHE_RULES, name));
  const hasRegistryMethods = ['register', 'get', 'createInstance'].some((name) => hasMethods(third, name));
  if (hasRegistryMethods || names.length === 0) return [third, fourth];
  // A plain object of unknown names is taken for misspelled options, which then say so.
  if (fourth === undefined && (hasOptionNames || isPlainObject(third))) return [undefined, third];
  if (!hasOptionNames || !isPlainObject(third)) return [third, fourth];
  throw invalid('INVALID_ARGUMENT', 'With options in fourth place, the third argument', 'a registry', third);
}
