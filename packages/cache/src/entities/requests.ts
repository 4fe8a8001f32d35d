/** Turns the arguments of the reading operations into requests for the engine. */
import {
  checkPage,
  checkQuery,
  identityOf,
  idOf,
  invalid,
  isObject,
  isPlainObject,
  locationTags,
  snapshotOf,
  toKey,
  withoutUndefined,
  type Id,
  type ItemKey,
  type ItemQuery,
  type LocKey,
  type Page,
} from '@cachework/core';
import type { Engine } from '../engine/engine.ts';
import type { Composite, Request } from '../engine/request.ts';
import type { Settings } from '../options/settings.ts';
import type { ListRequest } from '../part.ts';
import { callOf, checkName } from './api-methods.ts';
import { createBatches } from './batches.ts';
import type { Keys } from './keys.ts';
import { targetAt } from './kind.ts';
import { isOverFields, pickFields } from './list-fields.ts';
import { listId } from './list-ids.ts';
import { ANY_LIST, listTag, volatileTag } from './list-tags.ts';
import { listComposite } from './lists.ts';
import type { CacheApi } from './types.ts';

type ListMethod = 'all' | 'one' | 'find' | 'findOne';

/** A list whose arguments have been checked. A hit needs no more than this, and does not pay for the request. */
export interface NamedList {
  readonly id: Id;
  readonly composite: Composite;
  readonly isSingle: boolean;
  request(): ListRequest;
}

export interface Requests {
  item(key: unknown): Request;
  query(method: 'all' | 'one', query?: object, locations?: unknown, page?: Page): NamedList;
  finder(
    method: 'find' | 'findOne',
    finder: string,
    params?: object,
    locations?: unknown,
    page?: Page,
  ): NamedList;
}

const NO_PAGE: Page = {};

export function createRequests(
  engine: Pick<Engine, 'api' | 'entries' | 'settings' | 'monitor'>,
  settings: Settings,
  api: CacheApi,
  keys: Keys,
  fingerprint: (value: unknown) => number,
): Requests {
  const { kta } = keys;
  const { types, listFields } = settings;
  const batchFor = createBatches(engine, settings, api, keys);
  const targetOf = (row: unknown): Request | undefined => {
    const key = keys.keyOfRow(row);
    return key && targetAt(key, kta);
  };
  const listParts = { settings, entries: engine.entries, targetOf };
  const overRows = listComposite(listParts, fingerprint);
  const overFields =
    listFields && listComposite(listParts, (row) => fingerprint(pickFields(row, listFields)));

  /** For a row that is kept under another id than its own, which no write names. Every write drops these tags. */
  const aliasTags = [listTag([])].concat(listFields ? volatileTag(listTag([])) : []);

  function item(input: unknown): Request {
    const lacksLocation =
      kta.length > 1 && isObject(input) && Array.isArray(input.loc) && input.loc.length === 0;
    const key: ItemKey = lacksLocation
      ? { ...toKey(input, kta.slice(0, 1), true, types), loc: [] }
      : keys.toKey(input);
    const id = idOf(lacksLocation ? { kt: key.kt, pk: key.pk } : key, kta);
    const tags = lacksLocation ? aliasTags : locationTags(key.loc);
    const keyForApi = keys.keyForApi(input, key);
    const batch = typeof api.getMany === 'function' ? batchFor(key) : undefined;
    return {
      id,
      key,
      tags,
      tagsOf(row) {
        const own = keys.keyOfRow(row);
        if (!own && row && keys.areBare)
          engine.monitor.warn(
            'A row has no id under idField, so lists and writes cannot fill the cache. Check its name',
          );
        return !own || lacksLocation || idOf(own, kta) === id ? tags : aliasTags.concat(tags ?? []);
      },
      load(context) {
        if (batch) return batch({ id, key, keyForApi, context });
        return engine.api.read(
          { call: callOf(api, 'get', [keyForApi]), keys: [key], mayBeMissing: true },
          context,
        );
      },
      isBatched: batch !== undefined,
    };
  }

  function list(
    method: ListMethod,
    args: readonly unknown[],
    identity: string,
    query: ItemQuery,
    where: unknown,
    given = NO_PAGE,
  ): NamedList {
    const { limit, offset } = given;
    if (given !== NO_PAGE) checkPage({ limit, offset });
    const locations = keys.toLocations(where);
    const isSingle = method === 'one' || method === 'findOne';
    const isFinder = method === 'find' || method === 'findOne';
    const composite = (overFields && !isFinder && isOverFields(query, listFields) && overFields) || overRows;
    // A list that holds its own rows has them out of date after any update.
    const isVolatile = !!listFields && (composite === overRows || !settings.listsFillItems);
    // Caches with other `listFields` must not share a list, as their updates would leave it standing.
    const suffix = listFields ? JSON.stringify(listFields) : '';
    const id = listId(method, given, locations, identity + suffix);

    function request(): ListRequest {
      const page =
        limit === undefined && offset === undefined ? undefined : withoutUndefined({ limit, offset });
      // Copied, because a retry or a watch asks later, when the caller may have changed its objects.
      const call = callOf(
        api,
        method,
        [...snapshotOf(args, types), keys.locationsForApi(where, locations)],
        page,
      );
      return {
        id,
        tags: tagsOfList(locations, isVolatile),
        composite,
        query,
        locations,
        isSingle,
        load: (context) => engine.api.read({ call, keys: [undefined], mayBeMissing: isSingle }, context),
      };
    }
    return { id, composite, isSingle, request };
  }

  function queried(method: 'all' | 'one', given?: object, locations?: unknown, page?: Page): NamedList {
    const query = (given ?? {}) as ItemQuery;
    // A repository has a query language of its own, in which `orderBy` may be anything.
    const identity =
      keys.areBare && isPlainObject(query)
        ? identityOf(query, 'query', 'INVALID_QUERY', types)
        : checkQuery(query, types);
    return list(method, [query], identity, query, locations, page);
  }

  /** Naming a list is half the time of its hit, and a plain `all()` always has the same name. */
  let everything: NamedList | undefined;

  return {
    item,
    query: (method, query, locations, page) =>
      method === 'all' && (query ?? locations ?? page) === undefined
        ? (everything ??= { ...queried(method), request: () => queried(method).request() })
        : queried(method, query, locations, page),
    finder(method, finder, given, locations, page) {
      const params = given ?? {};
      checkName(finder, 'A finder');
      if (!isPlainObject(params)) throw invalid('INVALID_QUERY', 'params', 'an object', params);
      const identity = JSON.stringify(finder) + identityOf(params, 'params', 'INVALID_QUERY', types);
      return list(method, [finder, params], identity, { finder, params }, locations, page);
    },
  };
}

function tagsOfList(locations: readonly LocKey[], isVolatile: boolean): string[] {
  const tag = listTag(locations);
  return [ANY_LIST, tag].concat(locationTags(locations)!, isVolatile ? volatileTag(tag) : []);
}
