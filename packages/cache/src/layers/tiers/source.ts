/** The path of a miss through the tiers, and the turn that a process takes to call the API. */
import {
  backoffDelay,
  batchByTick,
  ignore,
  isFresh,
  onAbort,
  shield,
  sleep,
  steadyNow,
} from '@cachework/core';
import type { Work } from '../../engine/change-log.ts';
import type { Source } from '../../engine/hooks.ts';
import type { Load } from '../../engine/load.ts';
import { isLocalId, type Request } from '../../engine/request.ts';
import type { Chain, Fences } from './chain.ts';
import { adopt, lookUp, offer, type Found, type FoundHost } from './found.ts';
import { storedId } from './stored-form.ts';
import type { Tier } from './tier.ts';

const LEASE_POLLING = { initialDelayMs: 10, maxDelayMs: 200 };
/** A holder keeps its lease while it lives, so only this ends the wait for one whose call has hung. */
const MAX_LEASE_WAIT_MS = 120_000;

export function tieredSource(
  host: FoundHost,
  chain: Chain,
  fencesOf: WeakMap<Work, Fences>,
  next: Source,
): Source {
  /** Waits for all the searches or pauses that began in one tick, so that their misses can still go out as one batch. */
  const inStep = batchByTick((steps: Promise<unknown>[]) => Promise.allSettled(steps));

  /** The first fresh entry, else the first stale one. Each tier's fence is read before anything behind it is. */
  async function search(request: Request, fences: Fences): Promise<Found | undefined> {
    const { tiers } = chain;
    // A tier learns of other machines' writes only by the messages of those behind it.
    const isInformed = (tier: Tier): boolean =>
      tiers.slice(tier.position + 1).every((each) => each.isSynced());
    // Asked before the wait too, because what is heard during it may not have reached the tier after it.
    const informed = tiers.filter(isInformed);
    if (chain.unsettled) await chain.unsettled;
    let stale: Found | undefined;
    for (const tier of informed) {
      if (!isInformed(tier)) continue;
      const found = await lookUp(tier, request);
      if (found && isFresh(found.entry)) return found;
      stale ??= found;
      if (tier !== tiers.at(-1)) fences[tier.position] = await tier.fence();
    }
    return stale;
  }

  /** Reads the last tier's fence. If that tier offers leases, it first waits until this process may load, or another has. */
  async function takeTurn(
    { request, signal }: Load,
    fences: Fences,
  ): Promise<[found: Found | undefined, mayHaveLease: boolean]> {
    const tier = chain.tiers.at(-1)!;
    const giveUpAt = steadyNow() + MAX_LEASE_WAIT_MS;
    for (let attempt = 1; ; attempt++) {
      const claims = !!tier.store.claim && tier.connection.state === 'up';
      const [hasLease, found, fence] = await Promise.all([
        claims && tier.connection.call((store) => store.claim!(storedId(request.id), request.tags ?? [])),
        claims && lookUp(tier, request),
        tier.fence(),
      ]);
      fences[tier.position] = fence;
      // A claim that got no answer may have been granted.
      const mayHaveLease = hasLease !== false;
      if (found && isFresh(found.entry)) return [found, mayHaveLease];
      if (!claims || mayHaveLease || steadyNow() >= giveUpAt) return [undefined, mayHaveLease];
      const pause = sleep(backoffDelay(attempt, LEASE_POLLING), signal);
      await Promise.all([pause, request.isBatched && inStep(pause)]);
    }
  }

  /** Gives the lease back as soon as others would wait in vain: at a failed attempt, and when the load is abandoned. */
  function holdLease(load: Load): () => void {
    let isHeld = true;
    const release = (hasFailed: boolean): void => {
      if (!isHeld) return;
      isHeld = false;
      // Also to a tier that is down, whose store may go on renewing the lease.
      shield(() => chain.tiers.at(-1)!.store.release?.(storedId(load.request.id), hasFailed), ignore);
    };
    load.onAttemptFailed = () => release(true);
    const stopListening = load.signal ? onAbort(load.signal, () => release(false)) : ignore;
    return () => {
      stopListening();
      release(false);
    };
  }

  return async (load) => {
    const { request, work } = load;
    if (isLocalId(request.id)) return next(load);
    const fences: Fences = load.isRefresh ? await chain.fences() : [];
    fencesOf.set(work, fences);
    if (load.isRefresh) return next(load);

    const searching = search(request, fences);
    const siblings = request.isBatched && inStep(searching);
    const found = await searching;
    if (found && isFresh(found.entry)) return adopt(host, load, found);
    if (found) offer(host, load, found);
    if (!request.load) return next(load);

    if (siblings) await siblings;
    const [loadedElsewhere, mayHaveLease] = await takeTurn(load, fences);
    const release = mayHaveLease ? holdLease(load) : ignore;
    try {
      return loadedElsewhere ? adopt(host, load, loadedElsewhere) : await next(load);
    } finally {
      release();
    }
  };
}
