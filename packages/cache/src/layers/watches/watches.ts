import { idOf, isObject, type Id } from '@cachework/core';
import { isReset } from '../../engine/change.ts';
import type { LayerContext } from '../../part.ts';
import type { Watches } from '../../views.ts';
import { subjectOf } from './subject.ts';
import { createView } from './view.ts';
import { Watchers } from './watchers.ts';

/** Tells the subscribed watches of each commit that concerns them. */
export function addWatches(context: LayerContext): Watches {
  const { engine, kind, ttlManager } = context;
  const watchers = new Watchers(ttlManager, engine.lifecycle.anchors);
  engine.hooks.committed.push((commit) => {
    if (isReset(commit.change)) watches.resetCount++;
    watchers.notify(commit);
  });
  engine.hooks.stop.push(() => watchers.clear());
  /** Each change to a list looks at all of its rows, and checking a key is slow. */
  const rowIds = new WeakMap<object, Id | undefined>();

  const watches: Watches = {
    subjectOf: (ask) => subjectOf(engine, kind, ask),
    open: (subject, options) => createView(context, watches, watchers, subject, options),
    resetCount: 0,
    idOfRow(row) {
      if (!kind.rows || !isObject(row)) return;
      if (!rowIds.has(row)) {
        const key = kind.rows.keyOf(row);
        rowIds.set(row, key && idOf(key, kind.kta));
      }
      return rowIds.get(row);
    },
    viewsOf: (reach) => watchers.within(reach),
    redraw(reach) {
      watchers.version++;
      const concerned = watchers.within(reach);
      for (const watcher of concerned) watcher.redraw();
      for (const watcher of concerned) watcher.publish();
    },
  };
  return watches;
}
