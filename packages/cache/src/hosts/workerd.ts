/** `cachework` in workerd. */
import { COMMON_PARTS, FOR_ENTITIES, FOR_VALUES } from '../all-parts.ts';
import { createCacheWith } from '../entities/create-cache.ts';
import { createInstanceFactoryWith, createInstanceWith } from '../entities/instances.ts';
import type { CreateCache, CreateInstance, CreateInstanceFactory } from '../entities/signatures.ts';
import { createValueCacheWith } from '../values/create-value-cache.ts';
import type { CreateValueCache } from '../values/types.ts';
import { ON_WORKERD } from './workerd-part.ts';

export * from '../index.ts';
export const createCache: CreateCache = /* @__PURE__ */ createCacheWith(
  COMMON_PARTS,
  FOR_ENTITIES,
  ON_WORKERD,
);
export const createValueCache: CreateValueCache = /* @__PURE__ */ createValueCacheWith(
  COMMON_PARTS,
  FOR_VALUES,
  ON_WORKERD,
);
export const createInstance: CreateInstance = /* @__PURE__ */ createInstanceWith(createCache);
export const createInstanceFactory: CreateInstanceFactory =
  /* @__PURE__ */ createInstanceFactoryWith(createCache);
