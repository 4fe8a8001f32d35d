import { isListId, need, PREVIEW, type Page, type Preview } from '@cachework/core';
import { firstPageId } from '../entities/list-ids.ts';
import { rowsOf } from '../entities/lists.ts';
import { hasMoreAfter } from '../layers/pages/has-more.ts';
import type { AnyCache } from './dehydrate.ts';
import { ListPrints, memberIdsOf } from './lists.ts';
import { idOfKey, listRequest } from './names.ts';
import { portOf } from './port.ts';
import { storeState } from './store.ts';
import { readState } from './text.ts';

type Hydrate = (cache: AnyCache, text: string | object) => void;

/**
 * Puts what `dehydrate` gave in the cache's memory, with the lifetime that it had left. It leaves out whatever the
 * cache has ever written, dropped or loaded itself, because that may be newer.
 */
export const hydrate: Hydrate = /* @__PURE__ */ createHydrate();

function createHydrate(): Hydrate {
  const hydrate: Hydrate = (cache, text) => preview(cache, text).store();
  return Object.assign(hydrate, { [PREVIEW]: preview });
}

function preview(cache: AnyCache, text: unknown): Preview {
  const port = portOf(cache);
  const history = need(port.history, 'hydrate', 'withHydration');
  const state = readState(port, text);
  const { entries } = state;
  const prints = new ListPrints(port.settings);
  for (const [id, list] of [...entries]) {
    if (!isListId(id)) continue;
    const rows = memberIdsOf(list.value).map((member) => entries.get(member)?.value);
    const restored = { ...list, value: prints.restore(list.value, rows) };
    entries.set(id, restored);
    // A server may have loaded a first page with `offset: 0`.
    const twin = firstPageId(id);
    if (!entries.has(twin)) entries.set(twin, restored);
  }

  function list(query?: object, locations?: unknown, page?: Page): unknown {
    const { id, composite } = listRequest(port, query, locations, page);
    const entry = entries.get(id);
    if (!entry) return;
    const members = memberIdsOf(entry.value).map((member) => entries.get(member));
    return composite!.join(entry, members)?.value;
  }

  function pages(query: object | undefined, locations: unknown, limit: number): ReturnType<Preview['pages']> {
    const found: unknown[] = [];
    while (hasMoreAfter(found, limit, rowsIn)) {
      // The first page is the list for the limit alone.
      const page = list(query, locations, { limit, offset: found.flatMap(rowsIn).length || undefined });
      if (page === undefined) return { data: found.length > 0 ? found : undefined, hasMore: true };
      found.push(page);
    }
    return { data: found, hasMore: false };
  }

  const entry = (key: unknown): unknown => entries.get(idOfKey(port, key))?.value;
  return { entry, list, pages, store: () => storeState(port, history, state) };
}

function rowsIn(page: unknown): readonly unknown[] {
  return rowsOf(page) ?? [];
}
