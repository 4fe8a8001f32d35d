/** The pages of an entity cache. Each is a list of its own. */
import { aPositiveCount, checkOptions, invalid, type Entry, type Id } from '@cachework/core';
import { API, type Request } from '../../engine/request.ts';
import { WATCH_RULES } from '../../options/rules.ts';
import type { LayerContext } from '../../part.ts';
import type { PagesByOffset, Subject, Watches } from '../../views.ts';
import { hasMoreAfter } from './has-more.ts';
import { pagedList } from './paged-list.ts';
import { pagesIn, pagesOpener, type CountFor } from './pages.ts';

export function addPagesByOffset(context: LayerContext, watches: Watches): PagesByOffset {
  const { engine } = context;
  const open = pagesOpener(context, watches);

  function subjectOf(requestAt: (offset: number) => Request, limit: number, countFor: CountFor): Subject {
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

  return (listFor, options) => {
    checkOptions(options, { limit: aPositiveCount, ...WATCH_RULES });
    const limit = options?.limit;
    if (!limit) throw invalid('INVALID_OPTION', 'limit', 'the number of rows on a page', limit);
    const requestAt = (offset: number): Request => ({
      ...listFor({ limit, offset }).request(),
      // The first page is the list that `all` gives for the limit alone.
      ...(offset === 0 && { id: listFor({ limit }).id }),
    });
    return open((countFor) => subjectOf(requestAt, limit, countFor), options);
  };
}
