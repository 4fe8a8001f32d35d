/** Plugs the stores behind memory into the engine's hooks. */
import { compactId, ignore, isListId, startDeadline, type TierContext } from '@cachework/core';
import type { Work } from '../../engine/change-log.ts';
import { RESET } from '../../engine/change.ts';
import type { Commit } from '../../engine/hooks.ts';
import type { Monitor } from '../../engine/monitor.ts';
import { isLocalChange, isLocalId, type Put } from '../../engine/request.ts';
import { restore } from '../../engine/restore.ts';
import type { LayerContext, TierOpener, Tiers } from '../../part.ts';
import { Chain, type Fences } from './chain.ts';
import { Doubt } from './doubt.ts';
import { tieredSource } from './source.ts';
import { EntryCodec } from './stored-form.ts';
import { Tier, type TierHost } from './tier.ts';

export function addTiers({ engine, settings, kind }: LayerContext, openers: readonly TierOpener[]): Tiers {
  const { hooks, monitor, entries, apply } = engine;
  const chain = new Chain();
  const { tiers } = chain;
  const doubt = new Doubt(settings.maxUnsyncedAge);
  const fencesOf = new WeakMap<Work, Fences>();

  const host: TierHost = {
    timeout: settings.storeTimeout,
    codec: new EntryCodec(settings),
    anchors: engine.lifecycle.anchors,
    restore: (target, entry) => restore(entries, target, entry),
    onChange: (tier, change) => void apply(change, [], { from: tier }),
    onSync() {
      doubt.update(tiers);
      chain.checkOpened();
    },
    onFailure: ({ name }, error) => monitor.storeFailed(name, error),
    onEntryFailure({ name }, error, put) {
      monitor.entryFailed(name, error, put && !isListId(put.id) ? kind.keyOf(put.id, put.entry) : undefined);
    },
  };
  const context = contextOver(new WeakRef(monitor));
  openers.forEach(({ name, open }, position) => tiers.push(new Tier(host, name, position, open(context))));

  /** With strong consistency, a write also waits for every other instance to have dropped what it replaces. */
  async function confirm({ name, store, connection }: Tier): Promise<void> {
    try {
      if (connection.state === 'up') await store.confirmed!();
    } catch (error) {
      monitor.storeFailed(name, error);
    }
  }
  const confirming = tiers.filter(({ store }) => store.confirmed);

  /** A long list may take a slow tier many seconds. Its readers wait a little, and the rest goes on without them. */
  function keep(puts: readonly Put[], fences: Fences, end: number): Promise<void> | undefined {
    const stored = chain.store(puts, fences, end);
    if (!stored || puts.length === 1) return stored;
    return new Promise((resolve) => {
      const cancel = startDeadline(resolve, settings.storeTimeout / 2);
      void engine.lifecycle.trackWrite(stored).then(cancel).then(resolve);
    });
  }

  function commit({ change, puts, work, from }: Commit): Promise<void> | undefined {
    if (puts.length === 1 && isLocalId(puts[0].id))
      monitor.warn(
        `A cached function's results stay in memory. To store them, give it a name, and a method a key too`,
      );
    const fences = work && (fencesOf.get(work) ?? []);
    if (!change) return fences && keep(puts, fences, from instanceof Tier ? from.position : tiers.length);
    if (from instanceof Tier) chain.passOn(change, from);
    if (from || isLocalChange(change)) return;
    const done = chain.change(change, puts, fences);
    return confirming.length === 0
      ? done
      : done.then(() => Promise.all(confirming.map(confirm))).then(ignore);
  }

  hooks.mayServe = doubt.trustIn;
  if (!settings.bypassCache) hooks.source = tieredSource(engine, chain, fencesOf, hooks.source);
  hooks.beforeWrite = async (work) => void fencesOf.set(work, await chain.fences());
  hooks.commit.push(commit);
  hooks.committed.push(({ puts }) => doubt.noteStored(puts));
  hooks.close.push(() => chain.close());
  doubt.update(tiers);
  chain.open();
  // What the tiers in front kept from an earlier process was under no lease.
  const leased = tiers.findLast(({ store }) => store.holdsLease);
  if (leased) chain.passOn(RESET, leased);

  const settled = async (): Promise<void> => chain.unsettled;
  const [nearest] = tiers;
  return {
    tiers,
    settled,
    async ready() {
      const connecting = tiers.map(
        ({ store, connection }) => store.connect && connection.call(() => store.connect!()),
      );
      await Promise.all([chain.unsettled, ...connecting]);
    },
    nearest: {
      get: (id) => settled().then(() => nearest.get({ id: compactId(id) })),
      ids: () => settled().then(async () => (await nearest.connection.call((store) => store.ids())) ?? []),
    },
  };
}

/** Apart from `addTiers`, so that a store's hold on its context keeps no cache alive. */
function contextOver(monitor: WeakRef<Monitor>): TierContext {
  return { warn: (cause, message) => monitor.deref()?.warn(message, undefined, cause) };
}
