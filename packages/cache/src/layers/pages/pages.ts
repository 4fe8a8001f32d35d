/** Watches of an array of pages. A reload goes through them in order, and then shows them all at once. */
import type { Fields } from '@cachework/core';
import { MemoryTable } from '@cachework/memory';
import { isReset } from '../../engine/change.ts';
import type { LayerContext } from '../../part.ts';
import type { Held, Subject, Watches, WatchOptions } from '../../views.ts';

/** How many pages a watch that holds these is to have. */
export type CountFor = (held: Held | undefined) => number;

/** How long a list that has left the screen keeps its number of pages, though they be dropped. */
const LENGTH_KEPT_MS = 300_000;

export const pagesIn = (held: Pick<Held, 'value'> | undefined): unknown[] => (held?.value ?? []) as unknown[];

export function pagesOpener(
  { engine }: LayerContext,
  watches: Watches,
): (subjectFor: (countFor: CountFor) => Subject, options: WatchOptions) => unknown {
  const lengths = new MemoryTable<number>({ size: { maxItems: 100 } });
  engine.hooks.commit.push(({ change }) => {
    if (isReset(change)) lengths.clear();
  });

  function open(subjectFor: (countFor: CountFor) => Subject, options: WatchOptions): unknown {
    /** What `loadMore` has asked for. It outlasts a load that is overtaken, but not a reset. */
    let wanted = 0;
    let adding: Promise<void> | undefined;
    let hasFailed = false;
    const subject: Subject = subjectFor((held) => {
      // A page that cannot be had must not keep the others from reloading.
      if (!held || (hasFailed && held.isStale)) wanted = 0;
      return Math.max(1, wanted, held ? pagesIn(held).length : (lengths.fresh(subject.request.id) ?? 0));
    });
    subject.onLeave = (held) =>
      lengths.set(subject.request.id, pagesIn(held).length, { staleAt: Date.now() + LENGTH_KEPT_MS });
    const view = watches.open(subject, options);
    return Object.assign(view.watch, {
      async loadMore() {
        const { hasMore, isFetching } = view.watch.getSnapshot() as unknown as Fields;
        if (!hasMore) return;
        const count = pagesIn(view.held()).length + 1;
        if (count === wanted && isFetching) return adding;
        wanted = count;
        hasFailed = false;
        await (adding = view.load());
        hasFailed = pagesIn(view.held()).length < count;
      },
    });
  }

  return open;
}
