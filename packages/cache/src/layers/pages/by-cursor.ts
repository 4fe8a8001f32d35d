/** The pages of a value cache. They are kept together, as one entry. */
import { ignore, invalid, isEqual, isFresh, shield } from '@cachework/core';
import { API, type Answer, type Request } from '../../engine/request.ts';
import type { LayerContext } from '../../part.ts';
import type { PagesByCursor, Subject, Watches } from '../../views.ts';
import { pagesIn, pagesOpener, type CountFor } from './pages.ts';

export function addPagesByCursor(context: LayerContext, watches: Watches): PagesByCursor {
  const { engine } = context;
  const open = pagesOpener(context, watches);

  function subjectOf(
    [requestWith, loadPage, { next }]: Parameters<PagesByCursor>,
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

  return (...args) => open((countFor) => subjectOf(args, countFor), args[2]);
}
