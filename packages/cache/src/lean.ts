import { createCacheWith } from './entities/create-cache.ts';
import type { CreateCache } from './entities/signatures.ts';
import { createValueCacheWith } from './values/create-value-cache.ts';
import type { CreateValueCache } from './values/types.ts';

export type { Part } from './options/types.ts';
export * from './parts.ts';
export * from './shared-exports.ts';

/**
 * Puts a cache in front of an API of items. It has memory and LRU, and the parts that the option `use` lists.
 * @function
 */
export const createCache: CreateCache = /* @__PURE__ */ createCacheWith();

/**
 * A cache for any value under any key. It has memory and LRU, and the parts that the option `use` lists.
 * @function
 */
export const createValueCache: CreateValueCache = /* @__PURE__ */ createValueCacheWith();
