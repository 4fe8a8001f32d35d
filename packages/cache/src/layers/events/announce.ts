/**
 * The events of a commit. They are made just before memory changes, when the previous items can still be read, and
 * are held until afterwards.
 */
import { isListId, withinTag, type Id, type ItemKey } from '@cachework/core';
import type { CacheEvent, CacheEventType } from '@cachework/events';
import type { Change } from '../../engine/change.ts';
import type { Commit } from '../../engine/hooks.ts';
import type { Memory } from '../../engine/memory.ts';
import type { EventSink } from '../../engine/monitor.ts';
import type { Request } from '../../engine/request.ts';
import type { Kind, ListRequest } from '../../part.ts';

/** What the events of one commit have in common. */
interface Voice {
  readonly source: CacheEvent['source'];
  readonly remote?: { readonly remote: true };
}

export function createAnnouncer(
  { listeners, emit }: EventSink,
  { rows, keyOf }: Pick<Kind, 'rows' | 'keyOf'>,
  memory: Pick<Memory, 'peek' | 'idsUnder'>,
  protect: <T>(value: T) => T,
): (commit: Commit) => void {
  function announceItem(
    type: CacheEventType,
    { source, remote }: Voice,
    id: Id,
    spelledKey: unknown,
    item: unknown,
  ): void {
    if (!listeners[type]) return;
    const previous = memory.peek(id);
    const key = spelledKey ?? keyOf(id, previous);
    emit(type, source, {
      key,
      item: protect(item) ?? null,
      previousItem: previous?.value ?? null,
      affectedLocations: (rows && (key as ItemKey).loc) ?? [],
      ...remote,
    });
  }

  function announceLoad(request: Request, value: unknown): void {
    if (!request.composite) {
      const isMissing = value === undefined || (value === null && rows);
      if (!isMissing) announceItem('item_retrieved', { source: 'api' }, request.id, request.key, value);
    } else if (listeners.items_queried) {
      const { query, locations } = request as ListRequest;
      const items = protect([...rows!.listedIn(request as ListRequest, value)]);
      const affectedKeys = items.flatMap((item) => rows!.keyOf(item) ?? []);
      emit('items_queried', 'api', { query, locations, items, affectedKeys });
    }
  }

  function announceChange(change: Change, { ids: dropped, cause, from }: Commit): void {
    const { kind, ids = [], keys, all, locations } = change;
    const voice: Voice = { source: cause?.source ?? 'operation', remote: from && { remote: true } };
    const { source, remote } = voice;
    const items = dropped.filter((id) => !isListId(id));
    if (all && !locations && kind !== 'expire') {
      return emit('cache_cleared', source, {
        itemsCleared: items.length,
        queryCacheCleared: true,
        ...remote,
      });
    }
    if ((all || locations) && listeners.location_invalidated) {
      const within = all
        ? items
        : memory.idsUnder({ tags: [withinTag(locations!)] }).filter((id) => !isListId(id));
      const affectedKeys = within.map((id) => keyOf(id, memory.peek(id)));
      emit('location_invalidated', source, { locations: locations ?? [], affectedKeys, ...remote });
    }

    // Entities go by location, which has an event of its own; values go by tag and pattern, which have none.
    const announced = rows || all ? ids : items;
    const written = new Map(cause?.returned.map(({ id, value }) => [id, value]));
    const typeIfDropped = kind === 'remove' ? 'item_removed' : 'item_invalidated';
    announced.forEach((id, index) => {
      announceItem(
        (written.has(id) && cause!.type) || typeIfDropped,
        voice,
        id,
        keys?.[index],
        written.get(id),
      );
    });

    const isOnlyLists = ids.length === 0 && !all && !locations;
    if (!rows || (source !== 'api' && !isOnlyLists)) return;
    emit('query_invalidated', source, {
      invalidatedQueries: dropped.filter(isListId),
      locations: locations ?? (keys?.[0] as ItemKey | undefined)?.loc ?? [],
      reason: source === 'api' ? 'item_changed' : 'manual',
      ...remote,
    });
  }

  return (commit) => {
    const { change, loaded, from } = commit;
    if (loaded) announceLoad(loaded.request, loaded.value);
    // What our own load has found is told by the event of that load.
    const isOwnFinding = !from && (change?.kind === 'reloaded' || change?.kind === 'listed');
    if (change && !isOwnFinding) announceChange(change, commit);
  };
}
