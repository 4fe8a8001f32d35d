import type { ChangeListener, Channel, Id } from '@cachework/core';
import { RESET, type Change } from '../../engine/change.ts';
import { fromMessage, toMessage } from '../../engine/messages.ts';
import { isLocalChange } from '../../engine/request.ts';
import { subscribeWeakly } from '../../engine/weak-subscription.ts';
import type { LayerContext } from '../../part.ts';

/** Keeps a cache in step with the tabs that write its very tables, as in web storage. */
export function addTabs({ engine }: LayerContext, channel: Channel): void {
  const { apply, hooks, lifecycle, memory, tables } = engine;

  /** The other tab has changed the tables already, which leaves only what we stored in doubt. */
  function forget(ids: readonly Id[], { kind }: Change): void {
    for (const id of ids) {
      const table = tables.tableOf(id);
      if (table.forget) table.forget(id);
      else memory.drop([id], { kind });
    }
  }

  const origin = { from: { name: 'tab' }, drop: forget };
  let hasMissedSome = false;
  const listener: ChangeListener = {
    message(message) {
      for (const change of fromMessage(message)) void apply(change, [], origin);
    },
    lost() {
      hasMissedSome = true;
    },
    synced() {
      if (!hasMissedSome) return;
      hasMissedSome = false;
      void apply(RESET, [], origin);
    },
  };
  hooks.close.push(subscribeWeakly(channel, listener, lifecycle.anchors));
  hooks.catchUp = () => {
    if (!lifecycle.isDestroyed) channel.catchUp();
  };
  hooks.committed.push(({ change, from }) => {
    if (change && !from && !isLocalChange(change)) channel.post(toMessage([change]));
  });
}
