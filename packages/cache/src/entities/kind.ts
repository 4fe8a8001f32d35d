/** How an entity cache names and keeps its entries. */
import {
  idOf,
  isListId,
  keyOfEntry,
  keyOfId,
  locationTags,
  scopeOf,
  toKey,
  type ItemKey,
  type KeyTypes,
} from '@cachework/core';
import { createGroups } from '@cachework/memory';
import type { Target } from '../engine/request.ts';
import type { Settings } from '../options/settings.ts';
import type { Kind } from '../part.ts';
import type { Coordinate } from './coordinate.ts';
import type { Keys } from './keys.ts';
import { listTagsAbove } from './list-tags.ts';
import { rowsOf } from './lists.ts';

/** The tag of every remembered "not found". */
export const NOT_FOUND = 'none';

export function entityKind(
  { kta, scopes }: Coordinate,
  settings: Settings,
  keys: Keys,
  fingerprint: (value: unknown) => number,
): Kind {
  const { types, queryTtl, ttl, notFoundTtl } = settings;
  // A `ttl` that is a function is of the rows, which bound the list's lifetime anyway.
  const listPolicy = { ttl: queryTtl ?? (typeof ttl === 'number' ? ttl : Infinity) };

  function targetFor(target: Target, value: unknown): Target {
    const { id, key, tags = [], policy } = target;
    if (isListId(id)) return policy ? target : { id, tags, policy: listPolicy };
    if (value !== null) return target;
    const missing = { ttl: policy?.ttl ?? notFoundTtl, staleWhileRevalidate: 0, staleIfError: 0 };
    // An array that is spread into keeps room for sixteen more.
    return { id, key, tags: tags.concat(NOT_FOUND), policy: missing };
  }

  return {
    kta,
    types,
    scope: scopeOf(settings.namespace, kta, scopes),
    showsAge: false,
    idOf: (key) => idOf(Array.isArray(key) ? keys.toKey(key) : toKey(key, kta, false, types), kta),
    checkKey: (key) => void keys.toKey(key),
    keyOf: (id, entry) => (isListId(id) ? undefined : entry ? keyOfEntry(id, entry, kta) : keyOfId(id, kta)),
    keyToKeep: () => undefined,
    targetFor,
    differs: (before, after) => fingerprint(before) !== fingerprint(after),
    dependentTagsOf: (id) => listTagsAbove(keyOfId(id, kta).loc),
    rows: {
      createGroups,
      keyOf: keys.keyOfRow,
      listedIn: ({ isSingle }, answer) => rowsOf(answer, isSingle) ?? [],
    },
  };
}

export function targetAt(key: ItemKey, kta: KeyTypes): Target {
  return { id: idOf(key, kta), key, tags: locationTags(key.loc) };
}
