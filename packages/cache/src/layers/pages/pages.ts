/** Watches of an array of pages. A reload goes through them in order, and then shows them all at once. */
import { ignore, invalid, isEqual, isFresh, shield, type Entry, type Fields, type Id } from '@cachework/core';
import { MemoryTable } from '@cachework/memory';
import { isReset } from '../../engine/change.ts';
import { API, type Answer, type Request } from '../../engine/request.ts';
import type { LayerContext } from '../../part.ts';
import type { Held, Pages, Subject, Watches, WatchOptions } from '../../views.ts';
import { hasMoreAfter } from './has-more.ts';
import { pagedList } from './paged-list.ts';

/** How many pages a watch that holds these is to have. */
type CountFor = (held: Held | undefined) => number;

/** How long a list that has left the screen keeps its number of pages, though they be dropped. */
const LENGTH_KEPT_MS = 300_000;

const pagesIn = (held: Pick<Held, 'value'> | undefined): unknown[] => (held?.value ?? []) as unknown[];

export function addPages({ engine }: LayerContext, watches: Watches): Pages {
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

  function byOffset(requestAt: (offset: number) => Request, limit: number, countFor: CountFor): Subject {
    const { request, list } = watches.subjectOf(() => requestAt(0));
    const ids = new Set<Id>();
    const nextAfter = (pages: unknown[]): Request => requestAt(pages.flatMap(list!.rowsOf).length);
    const hasMore = (pages: unknown[]): boolean => hasMoreAfter(pages, limit, list!.rowsOf);

    return {
      request,
      list: pagedList(list!, watches.idOfRow),
      pages: { ids, hasMore },
      find(look, held) {
        const count = countFor(held);
        const entries: Entry[] = [];
        const pages: unknown[] = [];
        // A new watch takes all that are there, so a user who comes back finds the list as long as it was.
        while (hasMore(pages) && (!held || pages.length < count)) {
          const entry = look(nextAfter(pages));
          if (!entry) break;
          entries.push(entry);
          pages.push(entry.value);
        }
        if (pages.length < count && hasMore(pages)) return;
        return { ...entries[0], value: pages, staleAt: Math.min(...entries.map(({ staleAt }) => staleAt)) };
      },
      async load(options, held, isWanted) {
        const count = countFor(held);
        const pages = held?.isStale || options.refresh ? [] : [...pagesIn(held)];
        // The pages that are held may have lost their duplicates, and look short.
        const { length: heldCount } = pages;
        let source = '';
        let isOvertaken = false;
        while (pages.length < count && (pages.length === heldCount || hasMore(pages))) {
          const page = nextAfter(pages);
          ids.add(page.id);
          // Rows may have moved since an older page was cached, and one would fall between the two.
          if (source === API) engine.memory.drop([page.id], { kind: 'expire' });
          const answer = await engine.answer(page, options);
          pages.push(answer.value);
          source = answer.source;
          isOvertaken ||= answer.isOvertaken;
          if (!isWanted()) break;
        }
        return { value: pages, source, isStale: false, isOvertaken };
      },
    };
  }

  function byCursor(
    [requestWith, loadPage, { next }]: Parameters<Pages['byCursor']>,
    countFor: CountFor,
  ): Subject {
    const cursorAfter = (pages: unknown[]): unknown => next(pages.at(-1)) ?? undefined;
    const isShort = (pages: unknown[], count: number): boolean =>
      pages.length === 0 || (cursorAfter(pages) !== undefined && pages.length < count);

    const requestFor = (start: unknown[], count: number): Request =>
      requestWith(async (context) => {
        const pages = [...start];
        while (isShort(pages, count))
          pages.push(await loadPage(pages.length > 0 ? cursorAfter(pages) : undefined, context));
        return pages;
      });
    const request = requestFor([], 1);

    function hasMore(pages: unknown[]): boolean {
      let isOpen = false;
      // The load has reported what `next` throws.
      shield(() => (isOpen = isShort(pages, Infinity)), ignore);
      return isOpen;
    }

    /**
     * Further pages are added in memory alone, and get no more time than the first. A shared store would take the
     * earlier ones for new, though a change to them may be on its way here.
     */
    async function extend(
      start: unknown[],
      count: number,
      isWanted: () => boolean,
    ): Promise<Pick<Answer, 'value' | 'isOvertaken'>> {
      engine.lifecycle.checkAlive();
      const loading = requestFor(start, count).load!({ signal: undefined, attemptFailed: ignore });
      engine.lifecycle.track(loading);
      const value = engine.settings.protect(await loading);
      const entry = engine.find(request);
      // Another watch of the key may have reloaded it meanwhile.
      const isOvertaken =
        !!entry && isFresh(entry) && !isEqual(entry.value, start.slice(0, pagesIn(entry).length));
      if (entry && isFresh(entry) && !isOvertaken && isWanted() && !request.tagsOf)
        engine.memory.store([{ id: request.id, value, entry: { ...entry, value } }]);
      return { value, isOvertaken };
    }

    return {
      request,
      pages: { ids: new Set([request.id]), hasMore },
      find(look, held) {
        const entry = look(request);
        const pages = entry?.value;
        return Array.isArray(pages) && !(pages.length < countFor(held) && hasMore(pages)) ? entry : undefined;
      },
      async load(options, held, isWanted): Promise<Answer> {
        const count = countFor(held);
        const answer =
          held && !held.isStale && !options.refresh
            ? { value: held.value, source: API, isStale: false, isOvertaken: false }
            : await engine.answer(requestFor([], count), options);
        const { value } = answer;
        if (!Array.isArray(value))
          throw invalid('INVALID_KEY', 'The value under the key', 'an array of pages', value);
        if (!isShort(value, count)) return answer;
        if (answer.isOvertaken || !isWanted()) return { ...answer, isOvertaken: true };
        return { ...answer, ...(await extend(value, count, isWanted)) };
      },
    };
  }

  return {
    byOffset: (requestAt, options) =>
      open((countFor) => byOffset(requestAt, options.limit, countFor), options),
    byCursor: (...args) => open((countFor) => byCursor(args, countFor), args[2]),
  };
}
