import { COMMON_PARTS, FOR_ENTITIES, FOR_VALUES } from './all-parts.ts';
import { createCacheWith } from './entities/create-cache.ts';
import { createInstanceFactoryWith, createInstanceWith } from './entities/instances.ts';
import type { CreateCache, CreateInstance, CreateInstanceFactory } from './entities/signatures.ts';
import { createValueCacheWith } from './values/create-value-cache.ts';
import type { CreateValueCache } from './values/types.ts';

export {
  AsyncIndexDBCacheMap,
  IndexDBCacheMap,
  LocalStorageCacheMap,
  SessionStorageCacheMap,
  type WebStorageMapOptions,
} from '@cachework/browser';
export {
  decodeEntry,
  encodeEntry,
  estimateValueSize,
  formatBytes,
  normalizeKeyValue,
  parseSizeString,
} from '@cachework/core';
export { CacheEventEmitter } from '@cachework/events';
export { createEvictionStrategy, TTLManager } from '@cachework/eviction';
export { EnhancedMemoryCacheMap, MemoryCacheMap } from '@cachework/memory';
export { isCache } from './entities/instances.ts';
export * from './shared-exports.ts';

/**
 * Puts a cache in front of an API of items.
 * @function
 */
export const createCache: CreateCache = /* @__PURE__ */ createCacheWith(COMMON_PARTS, FOR_ENTITIES);

/**
 * A cache for any value under any key. Unless told otherwise it holds 10,000 entries, and evicts by `adaptive`.
 * @function
 */
export const createValueCache: CreateValueCache = /* @__PURE__ */ createValueCacheWith(
  COMMON_PARTS,
  FOR_VALUES,
);

/**
 * `createCache` with its arguments in another order.
 * @function
 */
export const createInstance: CreateInstance = /* @__PURE__ */ createInstanceWith(createCache);

/**
 * A factory for `registry.createInstance`. The options are checked at once.
 * @function
 */
export const createInstanceFactory: CreateInstanceFactory =
  /* @__PURE__ */ createInstanceFactoryWith(createCache);
