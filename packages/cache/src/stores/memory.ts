import type { SizeLimits } from '@cachework/core';
import { readLimits, type SizeOptions } from '@cachework/eviction';
import { MemoryTable } from '@cachework/memory';
import { sizeIn } from '../options/settings.ts';
import type { Primary, StoreContext } from '../part.ts';

/** The bound on memory in front of an asynchronous store, and on any store of a value cache, unless told otherwise. */
const DEFAULT_MAX_ITEMS = 10_000;

export function inMemory(
  context: StoreContext,
  size: SizeOptions = sizeFor(
    context,
    'memoryConfig',
    !context.kind.rows || context.settings.tiers.length > 0,
  ),
): Primary {
  const { settings, kind, ttlManager, policies } = context;
  const table = new MemoryTable({
    size,
    idleTtl: settings.idleTtl,
    ttlManager,
    policies,
    createGroups: kind.rows?.createGroups,
  });
  return {
    name: 'memory',
    implementationType: hasLimit(size) ? 'memory/enhanced' : 'memory/memory',
    table,
    size,
  };
}

/** A store's limits, with their defaults. */
export function sizeFor(
  { settings, kind, policies }: StoreContext,
  config: Parameters<typeof sizeIn>[1],
  isBounded: boolean = !kind.rows,
): SizeOptions {
  const size = sizeIn(settings, config);
  return {
    ...size,
    maxItems: isBounded && !hasLimit(size) ? DEFAULT_MAX_ITEMS : size.maxItems,
    evictionPolicy: size.evictionPolicy ?? (!kind.rows && policies?.adaptive ? 'adaptive' : 'lru'),
  };
}

export function limitsOf(size: SizeOptions | undefined): SizeLimits {
  return readLimits({ ...size, evictionPolicy: undefined })[0];
}

export function hasLimit({ maxItems, maxSizeBytes }: SizeOptions): boolean {
  return maxItems !== undefined || maxSizeBytes !== undefined;
}

export function isLimited(limits: SizeLimits | undefined): boolean {
  return !!(limits?.maxItems || limits?.maxSizeBytes);
}
