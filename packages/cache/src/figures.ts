/** What a cache says about itself. */

/** The store, policy and tiers that a cache is using. */
export interface CacheInfo {
  /** Such as `'memory/enhanced'` or `'browser/indexedDB'`. After a fallback it names the store in use. */
  readonly implementationType: string;
  readonly evictionPolicy?: string;
  readonly defaultTTL?: number;
  readonly supportsTTL: true;
  /** Whether a limit is set. */
  readonly supportsEviction: boolean;
  /** The names of the tiers, nearest first. */
  readonly tiers?: string[];
}

/** A cache's counters since it was made, and its present size. */
export interface CacheStats {
  readonly numRequests: number;
  /** Reads that memory or a tier answered. */
  readonly numHits: number;
  readonly numMisses: number;
  /** Reads that got a stale value: hits under `staleWhileRevalidate`, and misses under `staleIfError`. */
  readonly numStaleHits: number;
  /** Keys and lists asked of the API, retries not counted. */
  readonly numLoads: number;
  /** Loads and writes that failed. */
  readonly numErrors: number;
  /** Entries that left memory to make room. */
  readonly numEvictions: number;
  /** From 0 to 1. */
  readonly hitRate: number;
  /** Hits by the name of the store that answered, memory included. */
  readonly hitsByTier: Record<string, number>;
  /** The part of `hitsByTier` that was stale. A store that gave no stale hit is left out. */
  readonly staleHitsByTier: Record<string, number>;
  readonly numSubscriptions: number;
  readonly numUnsubscriptions: number;
  readonly activeSubscriptions: number;
  /** This and what follows describe memory, or the synchronous store in its place. */
  readonly currentItemCount: number;
  readonly currentSizeBytes: number;
  readonly maxItems: number | undefined;
  readonly maxSizeBytes: number | undefined;
  readonly utilizationPercent: { readonly items?: number; readonly bytes?: number };
}
