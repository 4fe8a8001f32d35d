/** The parts that `cachework/lean` leaves out. Each is plain data, so that a bundler drops those that go unused. */
import { createProtector } from '@cachework/core';
import { ADAPTIVE_POLICY, ALL_POLICIES } from '@cachework/eviction';
import { addHistory } from './hydration/history.ts';
import { addEvents } from './layers/events/events.ts';
import { addOptimistic } from './layers/optimistic/optimistic.ts';
import { addPagesByCursor } from './layers/pages/by-cursor.ts';
import { addPagesByOffset } from './layers/pages/by-offset.ts';
import { addCircuitBreaker } from './layers/resilience/circuit-breaker.ts';
import { addRetries } from './layers/resilience/retries.ts';
import { addTimeout } from './layers/resilience/timeout.ts';
import { addTabs } from './layers/tabs/tabs.ts';
import { addTiers } from './layers/tiers/tiers.ts';
import { addWatches } from './layers/watches/watches.ts';
import type { Part } from './options/types.ts';
import type { Parts } from './part.ts';
import { tierOpener } from './stores/adapters.ts';
import { inBestStore, inIndexedDB, inWebStorage } from './stores/browser.ts';
import { inCustomStore } from './stores/custom.ts';
import { guardTable } from './stores/guarded-table.ts';
import { servedPart } from './stores/served-part.ts';

/** Users get an opaque value, so that what a part plugs in can change. */
const part = (parts: Parts): Part => parts as Part;

/** The `adaptive` policy, which a value cache then uses by default. */
export const withAdaptive: Part = /* @__PURE__ */ part({ adaptive: ADAPTIVE_POLICY });

/** Every eviction policy. */
export const withPolicies: Part = /* @__PURE__ */ part({ policies: ALL_POLICIES });

/** `cacheType: 'localStorage'` and `'sessionStorage'`. */
export const withWebStorage: Part = /* @__PURE__ */ part({
  webStorage: inWebStorage,
  guardTable,
  tabs: addTabs,
  servedPart,
});

/** `cacheType: 'indexedDB'`. */
export const withIndexedDB: Part = /* @__PURE__ */ part({
  indexedDB: inIndexedDB,
  tiers: addTiers,
  servedPart,
});

/** `cacheType: 'auto'`. */
export const withAutoStore: Part = /* @__PURE__ */ part({
  auto: inBestStore,
  guardTable,
  tabs: addTabs,
  tiers: addTiers,
  servedPart,
});

/** `customCacheMapFactory`. */
export const withCustomStore: Part = /* @__PURE__ */ part({
  custom: inCustomStore,
  guardTable,
  tiers: addTiers,
  servedPart,
});

/** The option `tiers`. */
export const withTiers: Part = /* @__PURE__ */ part({ tierOpener, tiers: addTiers, servedPart });

/** `subscribe`, `eventEmitter` and `enableDebugLogging`. */
export const withEvents: Part = /* @__PURE__ */ part({ events: addEvents });

/** `watch` and `watchQuery`, and so the React hooks. */
export const withWatches: Part = /* @__PURE__ */ part({ watches: addWatches });

/** The option `optimistic` of writes, and the watches that show it. */
export const withOptimistic: Part = /* @__PURE__ */ part({ watches: addWatches, optimistic: addOptimistic });

/** `watchPages`, and the other watches. */
export const withPages: Part = /* @__PURE__ */ part({
  watches: addWatches,
  pagesByOffset: addPagesByOffset,
  pagesByCursor: addPagesByCursor,
});

/** `hydrate`, and so `<Hydration>`. */
export const withHydration: Part = /* @__PURE__ */ part({ history: addHistory });

/** Retries of failed reads: `maxRetries`, `retryDelay` and `shouldRetry`. */
export const withRetries: Part = /* @__PURE__ */ part({ retries: addRetries });

/** The option `timeout`. */
export const withTimeout: Part = /* @__PURE__ */ part({ timeout: addTimeout });

/** The option `circuitBreaker`. */
export const withCircuitBreaker: Part = /* @__PURE__ */ part({ circuitBreaker: addCircuitBreaker });

/** The option `immutable`. */
export const withImmutable: Part = /* @__PURE__ */ part({ protector: createProtector, guardTable });
