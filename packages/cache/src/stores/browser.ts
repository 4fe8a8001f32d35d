/** The stores of a browser, and what takes their place when they are blocked. */
import { indexedDBOnlyTier, indexedDBTier, openWebStorage } from '@cachework/browser';
import { CacheworkError, codecFor, type SharedStore, type Tier } from '@cachework/core';
import type { SizeOptions } from '@cachework/eviction';
import { restore } from '../engine/restore.ts';
import { sizeIn } from '../options/settings.ts';
import type { Primary, StoreContext, TierOpener } from '../part.ts';
import { beside, inFrontOf } from './disk.ts';
import { hasLimit, inMemory, sizeFor } from './memory.ts';

type WebStorageName = 'localStorage' | 'sessionStorage';

export function inWebStorage(context: StoreContext, name: WebStorageName): Primary {
  return firstThatOpens(context, () => openTables(context, name));
}

export function inIndexedDB(context: StoreContext): Primary {
  const size = sizeFor(context, 'indexedDBConfig');
  const config = { ...context.settings.indexedDBConfig, size, policies: context.policies };
  return firstThatOpens(context, () => onDisk(context, indexedDBOnlyTier(config), size));
}

export function inBestStore(context: StoreContext): Primary {
  const { indexedDBConfig, webStorageConfig } = context.settings;
  const size = sizeFor(context, 'indexedDBConfig');
  const fallback = { ...webStorageConfig, size: beside(size, sizeFor(context, 'webStorageConfig')) };
  return firstThatOpens(
    context,
    () => onDisk(context, indexedDBTier({ ...indexedDBConfig, size, fallback }), size),
    () => openTables(context, 'localStorage'),
  );
}

function onDisk(context: StoreContext, tier: Tier, size: SizeOptions): Primary {
  const open: TierOpener['open'] = (tierContext) => tier.open(context.kind.scope, tierContext) as SharedStore;
  return inFrontOf(context, { name: tier.name, open, implementationType: 'browser/indexedDB', size });
}

function openTables(context: StoreContext, name: WebStorageName): Primary {
  const { kind, settings, ttlManager } = context;
  const { map, lists, channel } = openWebStorage(name, kind.kta, {
    ...settings.webStorageConfig,
    size: sizeFor(context, 'webStorageConfig'),
    scope: kind.scope,
    idleTtl: settings.idleTtl,
    ttlManager,
    maxQueries: settings.maxQueries || 1,
    codec: codecFor(settings.types, settings.codec),
    listCodec: codecFor(settings.types),
  });
  return { name, implementationType: map.implementationType, table: map.table, map, lists, channel, restore };
}

function firstThatOpens(context: StoreContext, ...openers: (() => Primary)[]): Primary {
  const { settings, monitor } = context;
  const { cacheType } = settings;
  let failure: unknown;
  for (const open of openers) {
    try {
      return open();
    } catch (error) {
      if (error instanceof CacheworkError && error.code === 'INVALID_OPTION') throw error;
      failure = error;
    }
  }
  if ('window' in globalThis || 'WorkerGlobalScope' in globalThis) {
    // Later, so that a subscriber who comes right after the cache hears it.
    void Promise.resolve().then(() => monitor.storeFailed(cacheType, failure));
  } else if (cacheType !== 'auto') {
    throw new CacheworkError(
      'STORE_UNAVAILABLE',
      `${cacheType} is not available in non-browser environments`,
    );
  }
  // The limits that were meant for the blocked store still bound what takes its place.
  const meant = sizeFor(context, cacheType.endsWith('Storage') ? 'webStorageConfig' : 'indexedDBConfig');
  return hasLimit(meant) && !hasLimit(sizeIn(settings, 'memoryConfig'))
    ? inMemory(context, meant)
    : inMemory(context);
}
