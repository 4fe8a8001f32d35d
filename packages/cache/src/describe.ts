/** Gathers a cache's figures. */
import { withoutUndefined } from '@cachework/core';
import { usageOf } from '@cachework/memory';
import type { Assembly } from './assemble.ts';
import type { CacheInfo, CacheStats } from './figures.ts';
import { isLimited } from './stores/memory.ts';

export function infoOf({ primary, tiers, ttlManager }: Assembly): CacheInfo {
  const { implementationType, table, custom } = primary;
  return withoutUndefined<CacheInfo>({
    implementationType,
    evictionPolicy: table.policyName,
    defaultTTL: ttlManager.getDefaultTTL(),
    supportsTTL: true,
    supportsEviction: isLimited(table.limits) || isLimited(custom?.getSizeLimits?.()),
    tiers: tiers?.tiers.map(({ name }) => name),
    ...primary.describe?.(tiers!),
  });
}

export function statsOf({ engine: { monitor, tables }, primary, tiers, emitter }: Assembly): CacheStats {
  const hitsByTier = { [tables.name]: monitor.memoryHits };
  for (const { name } of tiers?.tiers ?? []) hitsByTier[name] ??= 0;
  for (const [name, hits] of monitor.tierHits) hitsByTier[name] += hits;
  const numHits = [...monitor.tierHits.values()].reduce((sum, hits) => sum + hits, monitor.memoryHits);
  const numRequests = numHits + monitor.misses;
  const numSubscriptions = emitter?.subscriptionTotal ?? 0;
  const activeSubscriptions = emitter?.getSubscriptionCount() ?? 0;
  const ownLimits = primary.custom?.getSizeLimits?.();
  const [maxItems, maxSizeBytes] = (['maxItems', 'maxSizeBytes'] as const).map((name) => {
    const least = Math.min(ownLimits?.[name] ?? Infinity, tables.main.limits[name] ?? Infinity);
    return least < Infinity ? least : null;
  });
  return {
    numRequests,
    numHits,
    numMisses: monitor.misses,
    numStaleHits: [...monitor.staleHits.values()].reduce((sum, hits) => sum + hits, monitor.fallbacks),
    numLoads: monitor.loads,
    numErrors: monitor.errors,
    numEvictions: monitor.evictions,
    hitRate: numHits / numRequests || 0,
    hitsByTier,
    staleHitsByTier: Object.fromEntries(monitor.staleHits),
    numSubscriptions,
    numUnsubscriptions: numSubscriptions - activeSubscriptions,
    activeSubscriptions,
    ...usageOf(tables.main.size(), { maxItems, maxSizeBytes }),
  } as CacheStats;
}
