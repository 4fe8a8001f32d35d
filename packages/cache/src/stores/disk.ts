/** An asynchronous store that `cacheType` chose, with memory in front of it. */
import { StoreCacheMap } from '@cachework/browser';
import type { MapWriter, SharedStore, TableCacheMap } from '@cachework/core';
import type { SizeOptions } from '@cachework/eviction';
import type { CacheInfo } from '../figures.ts';
import type { Primary, StoreContext, TierOpener, Tiers } from '../part.ts';
import { inMemory, isLimited, limitsOf, sizeFor } from './memory.ts';

interface Disk extends TierOpener {
  readonly implementationType: string;
  /** The limits of one of our own stores. */
  readonly size?: SizeOptions;
}

export function inFrontOf(context: StoreContext, disk: Disk): Primary {
  const size = beside(disk.size, sizeFor(context, 'memoryConfig', true));
  return {
    ...inMemory(context, size),
    disk,
    describe: (tiers) => describe(disk, tiers),
    present: (map, _engine, tiers) => asyncMap(disk, tiers, map),
  };
}

/** A policy object orders one store, and `evictionConfig` gives it to all. So the second to get it uses LRU. */
export function beside(first: SizeOptions | undefined, size: SizeOptions): SizeOptions {
  const isTaken = typeof size.evictionPolicy === 'object' && size.evictionPolicy === first?.evictionPolicy;
  return isTaken ? { ...size, evictionPolicy: 'lru' } : size;
}

function describe(
  { implementationType, size }: Disk,
  { tiers: [own, ...behind] }: Tiers,
): Partial<CacheInfo> {
  // IndexedDB can be blocked in ways that show only when it is opened.
  if (own.isUnavailable) return { tiers: behind.length > 0 ? behind.map(({ name }) => name) : undefined };
  // A store that has fallen back on another names that one.
  const inUse = size && (own.store as Partial<Disk>).implementationType;
  return {
    implementationType: inUse ?? implementationType,
    ...(isLimited(limitsOf(size)) && {
      evictionPolicy: nameOf(size!.evictionPolicy),
      supportsEviction: true,
    }),
  };
}

function nameOf(policy: SizeOptions['evictionPolicy']): string {
  const made = typeof policy === 'function' ? policy(Infinity) : policy;
  return (typeof made === 'string' ? made : (made?.name ?? 'custom')).trim().toLowerCase();
}

/** The map in memory, with the store as its `asyncCache`. */
function asyncMap({ implementationType, size }: Disk, tiers: Tiers, map: TableCacheMap<unknown>): object {
  const asyncCache = new StoreCacheMap<unknown>(implementationType, map.kta, tiers.nearest as SharedStore);
  asyncCache.writer = map.writer as MapWriter<unknown, Promise<void>>;
  asyncCache.limits = limitsOf(size);
  return Object.assign(Object.create(map) as object, {
    implementationType,
    asyncCache,
    ready: tiers.settled(),
    flush: tiers.settled,
  });
}
