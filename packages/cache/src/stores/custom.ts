/** The store that `customCacheMapFactory` makes. */
import {
  CacheworkError,
  codecFor,
  convertEntry,
  invalid,
  TableCacheMap,
  type CacheMap,
  type Codec,
  type Store,
} from '@cachework/core';
import { StoreTable } from '@cachework/memory';
import { restore } from '../engine/restore.ts';
import { isStore } from '../options/rules.ts';
import { sizeIn } from '../options/settings.ts';
import type { AnyStore } from '../options/types.ts';
import type { Primary, StoreContext } from '../part.ts';
import { asSharedStore, asStore, isAsynchronous, isMap } from './adapters.ts';
import { inFrontOf } from './disk.ts';
import { hasLimit, sizeFor } from './memory.ts';
import { overriding } from './overriding.ts';

const WRITES = ['set', 'delete', 'clear', 'invalidateItemKeys', 'invalidateLocation'];

export function inCustomStore(context: StoreContext): Primary {
  const { kind, settings, ttlManager, policies } = context;
  const { idleTtl, types, codec } = settings;
  const name = 'custom';
  const store = settings.customCacheMapFactory!([...kind.kta]);
  if (!isStore(store))
    throw invalid('INVALID_OPTION', 'The result of customCacheMapFactory', 'a CacheMap or a Store', store);
  const { implementationType = name } = store as Partial<CacheMap>;
  const browserType = /^browser\/(localStorage|sessionStorage|indexedDB)$/.exec(implementationType)?.[1];
  if (browserType && (settings.namespace || !kind.rows)) {
    const problem = `A ${browserType} map has no namespace, so it would mix this cache's entries with others'`;
    throw new CacheworkError('INVALID_OPTION', `${problem}. Use cacheType: '${browserType}' instead`);
  }
  const addsLimits = idleTtl !== undefined || hasLimit(sizeIn(settings, 'memoryConfig'));
  if (isUnchangedMap(store) && !addsLimits && !(browserType && (codec || types)))
    return { name, implementationType, restore, ...borrowing(store) };
  if (isAsynchronous(store, kind.kta[0]))
    return inFrontOf(context, { name, open: () => asSharedStore(context, store), implementationType });

  const size = sizeFor(context, 'memoryConfig');
  const encoded = withCodec(asStore(context, store), codecFor(types, codec));
  const table = new StoreTable(encoded, { size, idleTtl, ttlManager, policies, mayForget: true });
  const map = new TableCacheMap<unknown>(implementationType, kind.kta, table);
  const primary = { name, implementationType, restore, table, map };
  if (!isMap(store)) return primary;
  // A user's own map keeps its class and its members, but for those that write.
  const present = (): object =>
    overriding(store, (member) => (WRITES.includes(member as string) ? map : store));
  return { ...primary, custom: store as CacheMap<unknown>, present };
}

/** The cache uses the map's table as its own, and gives it back when it ends. */
function borrowing(map: TableCacheMap<unknown>): Pick<Primary, 'table' | 'map' | 'custom' | 'present'> {
  const { table } = map;
  return {
    table,
    map,
    custom: map,
    present(_map, { hooks }) {
      hooks.close.push(() => void Object.assign(map, { table, writer: undefined }));
      return map;
    },
  };
}

/** One of our maps that nobody has extended, so that its table can be used as it is. */
function isUnchangedMap(store: AnyStore): store is TableCacheMap<unknown> {
  const methods = ['get', 'set', 'delete', 'clear'] as const;
  return (
    store instanceof TableCacheMap &&
    !store.writer &&
    methods.every((name) => store[name] === TableCacheMap.prototype[name])
  );
}

function withCodec(store: Store, codec: Codec): Store {
  return {
    get(id) {
      const entry = store.get(id);
      return entry && convertEntry(entry, codec, 'decode');
    },
    set: (id, entry) => store.set(id, convertEntry(entry, codec, 'encode')),
    delete: (id) => store.delete(id),
    ids: () => store.ids(),
    clear: () => store.clear(),
    close: () => store.close?.(),
  };
}
