/** What each option takes. */
import {
  aBoolean,
  aCount,
  aDuration,
  aFunction,
  aPositiveCount,
  aPositiveDuration,
  aSignal,
  aString,
  aTypeTable,
  hasMethods,
  isObject,
  isPlainObject,
  isPositive,
  readOptions,
  toMilliseconds,
  type OptionRule,
  type OptionRules,
} from '@cachework/core';
import { SIZE_RULES } from '@cachework/eviction';

export const isStore = (store: unknown): boolean =>
  hasMethods(store, 'get', 'set', 'delete', 'clear') ||
  hasMethods(store, 'get', 'fence', 'commit', 'subscribe');

const aLifetime: OptionRule = [
  `a positive number of milliseconds, a duration like '30s', Infinity, or a function of the value`,
  (ttl) => isPositive(toMilliseconds(ttl as string)) || typeof ttl === 'function',
  toMilliseconds,
];
const misplaced: OptionRule = [
  `given inside a store's size, like memoryConfig: { size: { … } }`,
  () => false,
];
const OUTSIDE_SIZE = { maxItems: misplaced, maxSizeBytes: misplaced, evictionPolicy: misplaced };

function readBreaker(breaker: unknown): unknown {
  const rules = { failureThreshold: aPositiveCount, recoveryTimeMs: aDuration };
  return typeof breaker === 'boolean' ? breaker : readOptions(breaker as object, rules, 'circuitBreaker');
}

export const READ_RULES: OptionRules = { signal: aSignal, refresh: aBoolean, allowStale: aBoolean };

const anInterval: OptionRule = [
  `a positive number of milliseconds, a duration like '30s', or false`,
  (interval) => interval === false || isPositive(toMilliseconds(interval as string)),
];

export const WATCH_RULES: OptionRules = { refetchInterval: anInterval, refetchOnFocus: aBoolean };

export const LOAD_RULES: OptionRules = {
  ttl: aLifetime,
  staleWhileRevalidate: aDuration,
  staleIfError: aDuration,
  softTimeout: aDuration,
  maxRetries: aCount,
  retryDelay: aDuration,
};

export const COMMON_RULES: OptionRules = {
  ...LOAD_RULES,
  cacheType: aString,
  memoryConfig: { ...OUTSIDE_SIZE, maxItems: aPositiveCount, ttl: aLifetime, size: SIZE_RULES },
  webStorageConfig: { ...OUTSIDE_SIZE, keyPrefix: aString, compress: aBoolean, size: SIZE_RULES },
  indexedDBConfig: {
    ...OUTSIDE_SIZE,
    dbName: aString,
    storeName: aString,
    version: aPositiveCount,
    size: SIZE_RULES,
  },
  evictionConfig: { type: SIZE_RULES.evictionPolicy },
  ...OUTSIDE_SIZE,
  customCacheMapFactory: aFunction,
  tiers: [
    'an array of tiers, like [redisTier({ client })]',
    (tiers) => Array.isArray(tiers) && tiers.every((tier) => hasMethods(tier, 'open') || isStore(tier)),
    (tiers: unknown[]) => [...tiers],
  ],
  namespace: aString,
  idleTtl: aPositiveDuration,
  maxUnsyncedAge: aDuration,
  codec: ['an object with encode and decode', (codec) => hasMethods(codec, 'encode', 'decode')],
  types: aTypeTable,
  isTransient: aFunction,
  shouldRetry: aFunction,
  timeout: aPositiveDuration,
  storeTimeout: aPositiveDuration,
  circuitBreaker: ['true, false or an object', (breaker) => readBreaker(breaker) !== undefined, readBreaker],
  autoSync: aBoolean,
  immutable: aBoolean,
  bypassCache: aBoolean,
  enableDebugLogging: aBoolean,
  waitUntil: aFunction,
  use: [
    'an array of parts, like [withWatches]',
    (parts) => Array.isArray(parts) && parts.every(isPlainObject),
  ],
  logger: [
    'an object whose debug, warn and error are functions',
    (logger) =>
      isObject(logger) &&
      ['debug', 'warn', 'error'].every((name) => !logger[name] || hasMethods(logger, name)),
  ],
};
