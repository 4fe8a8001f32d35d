/** For stores that outlive a cache. It stands apart from `Entries`, so that a bundle without them leaves it out. */
import type { Entry } from '@cachework/core';
import type { Entries } from './entries.ts';
import type { Target } from './request.ts';

/** The clocks of hosts that share a store may differ by this much. */
const CLOCK_TOLERANCE_MS = 60_000;

/** A stored entry, cut to the lifetime that is configured now; `undefined` if none is left. */
export function restore(entries: Entries, target: Target, entry: Entry | undefined): Entry | undefined {
  const now = Date.now();
  if (!entry || entry.storedAt > now + CLOCK_TOLERANCE_MS) return;
  const staleAt = entry.storedAt ? entry.storedAt + lifetimeNow(entries, target, entry) : Infinity;
  if (!(staleAt < entry.staleAt)) return now < entry.expiresAt ? entry : undefined;
  const expiresAt = Math.min(entry.expiresAt, staleAt + entries.widestWindow(entry));
  return now < expiresAt ? { ...entry, staleAt, expiresAt } : undefined;
}

function lifetimeNow(entries: Entries, target: Target, { value, windows }: Entry): number {
  try {
    // An entry with windows was given a lifetime of its own, which the cache's `ttl` does not cut.
    return entries.lifetimeOf(target, value, windows && Infinity);
  } catch {
    return 0;
  }
}
