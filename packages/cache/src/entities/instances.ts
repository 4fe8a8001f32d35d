/** The other ways to make and recognise a cache that `@fjell/cache` has. */
import { hasMethods, isObject } from '@cachework/core';
import { toSettings } from '../options/settings.ts';
import type { CacheOptions } from '../options/types.ts';
import { CACHE_RULES } from './rules.ts';
import type { CoordinateInput, CreateCache, CreateInstance, CreateInstanceFactory } from './signatures.ts';
import type { Cache, CacheApi } from './types.ts';

export function createInstanceWith(createCache: CreateCache): CreateInstance {
  return function createInstance(
    registry: object,
    coordinate: CoordinateInput,
    api: CacheApi,
    options: CacheOptions = {},
  ) {
    return createCache(api, coordinate, registry, options);
  } as CreateInstance;
}

export function createInstanceFactoryWith(createCache: CreateCache): CreateInstanceFactory {
  return function createInstanceFactory(api: CacheApi, options: CacheOptions = {}) {
    toSettings(options, CACHE_RULES);
    return (coordinate: CoordinateInput, context?: { registry: object }) =>
      createCache(api, coordinate, context?.registry, options);
  } as CreateInstanceFactory;
}

/** Whether a value has the shape of what `createCache` returns. */
export function isCache(value: unknown): value is Cache {
  return (
    isObject(value) &&
    hasMethods(value.operations, 'get') &&
    ['api', 'coordinate', 'cacheMap'].every((name) => value[name])
  );
}
