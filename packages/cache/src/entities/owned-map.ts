/** `cache.cacheMap`: the synchronous store as a map, with its writes led through the engine. */
import { TableCacheMap } from '@cachework/core';
import type { Assembly } from '../assemble.ts';
import { RESET } from '../engine/change.ts';
import { changeToItems, changeWithin } from './changes.ts';
import { targetAt } from './kind.ts';

export function ownedMap({ engine, kind: { kta }, primary, parts, tiers }: Assembly): object {
  const map =
    primary.map ??
    parts.memoryMap?.(kta, primary) ??
    new TableCacheMap(primary.implementationType, kta, primary.table);
  map.table = engine.settings.isDurable ? parts.servedPart!(engine) : engine.tables.main;
  map.writer = {
    set: (key, value, ttl) => engine.set({ ...targetAt(key, kta), policy: { ttl } }, value),
    delete: (keys) => (keys.length > 0 ? engine.commit(changeToItems('remove', keys, kta), []) : undefined),
    deleteWithin: (locations) =>
      engine.commit(locations.length > 0 ? changeWithin('invalidate', locations) : RESET, []),
  };
  return primary.present?.(map, engine, tiers!) ?? map;
}
