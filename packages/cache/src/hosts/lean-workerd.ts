/** `cachework/lean` in workerd. */
import { createCacheWith } from '../entities/create-cache.ts';
import type { CreateCache } from '../entities/signatures.ts';
import { createValueCacheWith } from '../values/create-value-cache.ts';
import type { CreateValueCache } from '../values/types.ts';
import { ON_WORKERD } from './workerd-part.ts';

export * from '../lean.ts';
export const createCache: CreateCache = /* @__PURE__ */ createCacheWith(ON_WORKERD);
export const createValueCache: CreateValueCache = /* @__PURE__ */ createValueCacheWith(ON_WORKERD);
