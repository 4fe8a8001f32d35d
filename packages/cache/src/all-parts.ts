/** What makes `cachework` of `cachework/lean`. */
import { EnhancedMemoryCacheMap, MemoryCacheMap } from '@cachework/memory';
import { addPagesByCursor } from './layers/pages/by-cursor.ts';
import { addPagesByOffset } from './layers/pages/by-offset.ts';
import type { Parts } from './part.ts';
import {
  withAdaptive,
  withPolicies,
  withWebStorage,
  withIndexedDB,
  withAutoStore,
  withCustomStore,
  withTiers,
  withEvents,
  withWatches,
  withOptimistic,
  withHydration,
  withRetries,
  withTimeout,
  withCircuitBreaker,
  withImmutable,
} from './parts.ts';
import { hasLimit } from './stores/memory.ts';

/** All but `withPages`, of which each kind of cache takes its own half. */
export const COMMON_PARTS = [
  withAdaptive,
  withPolicies,
  withWebStorage,
  withIndexedDB,
  withAutoStore,
  withCustomStore,
  withTiers,
  withEvents,
  withWatches,
  withOptimistic,
  withHydration,
  withRetries,
  withTimeout,
  withCircuitBreaker,
  withImmutable,
] as readonly Parts[];

export const FOR_ENTITIES: Parts = {
  pagesByOffset: addPagesByOffset,
  // `cachework` exports these classes, so a program may test its `cacheMap` for them.
  memoryMap: (kta, { size, table }) =>
    hasLimit(size!) ? new EnhancedMemoryCacheMap(kta, size!, table) : new MemoryCacheMap(kta, table),
};

export const FOR_VALUES: Parts = { pagesByCursor: addPagesByCursor };
