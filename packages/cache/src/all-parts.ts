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
  withPages,
  withHydration,
  withRetries,
  withTimeout,
  withCircuitBreaker,
  withImmutable,
} from './parts.ts';
import { NAMED_MAPS } from './stores/named-maps.ts';

/** What makes `cachework` of `cachework/lean`. */
export const ALL_PARTS = [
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
  withPages,
  withHydration,
  withRetries,
  withTimeout,
  withCircuitBreaker,
  withImmutable,
  NAMED_MAPS,
] as readonly Parts[];
