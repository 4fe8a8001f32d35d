/** What a tier holds for a request, and how that gets into memory and the tiers in front. */
import type { Entry } from '@cachework/core';
import type { Engine } from '../../engine/engine.ts';
import type { Origin } from '../../engine/hooks.ts';
import type { Load } from '../../engine/load.ts';
import type { Answer, Put, Request } from '../../engine/request.ts';
import type { Tier } from './tier.ts';

export interface Found {
  readonly tier: Tier;
  readonly entry: Entry;
  /** The members of a list, and last the entry of the request. */
  readonly puts: readonly Put[];
}

export type FoundHost = Pick<Engine, 'apply' | 'keeper' | 'lifecycle' | 'memory'>;

export async function lookUp(tier: Tier, request: Request): Promise<Found | undefined> {
  const { id, composite } = request;
  const stored = await tier.get(request);
  if (!stored) return;
  const own = { id, value: stored.value, entry: stored };
  if (!composite) return { tier, entry: stored, puts: [own] };
  const ids = composite.memberIdsOf(stored);
  const members = await Promise.all(ids.map((member) => tier.get({ id: member })));
  const entry = composite.join(stored, members);
  if (!entry) return;
  const puts = members.map((member, index) => ({ id: ids[index], value: member!.value, entry: member }));
  return { tier, entry, puts: [...puts, own] };
}

/** Keeps a fresh entry, as the load's answer. */
export function adopt(host: FoundHost, load: Load, { tier, entry, puts }: Found): Answer {
  const owned = host.keeper.land(load, puts);
  copy(host, owned, { work: load.work, from: tier });
  return { value: entry.value, source: tier.name, isStale: false, isOvertaken: owned !== puts };
}

/** A stale entry is kept only as a fallback, and only where memory has none. */
export function offer(host: FoundHost, load: Load, { tier, entry, puts }: Found): void {
  const { keeper, memory } = host;
  const missing = keeper.owned(load, puts).filter(({ id }) => !memory.peek(id));
  copy(host, missing, { from: tier });
  load.offer({ source: tier.name, entry, isOvertaken: () => keeper.owned(load, puts) !== puts });
}

function copy({ apply, lifecycle }: FoundHost, puts: readonly Put[], origin: Origin): void {
  if (lifecycle.isDestroyed) return;
  const copied = apply(undefined, puts, origin);
  if (copied) lifecycle.track(copied);
}
