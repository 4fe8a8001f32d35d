import { checkOptions, idOf, invalid, quickId, type Id, type KeyInput, type Page } from '@cachework/core';
import type { Engine } from '../engine/engine.ts';
import type { ReadOptions, Request } from '../engine/request.ts';
import { KnownIds } from '../known-ids.ts';
import { READ_RULES } from '../options/rules.ts';
import { callOf, checkName } from './api-methods.ts';
import { idsIn, type Keys } from './keys.ts';
import { createListHit } from './list-hits.ts';
import { copyShell } from './lists.ts';
import type { NamedList, Requests } from './requests.ts';
import { LIST_RULES } from './rules.ts';
import type { AllOperations, CacheApi } from './types.ts';

type Reads = 'get' | 'retrieve' | 'getMany' | 'all' | 'one' | 'find' | 'findOne' | 'facet' | 'allFacet';

export function createReads(
  engine: Engine,
  api: CacheApi,
  keys: Keys,
  requests: Requests,
): Pick<AllOperations, Reads> {
  const { kta } = keys;
  const isTopLevel = kta.length === 1;
  const [type] = kta;
  const knownIds = new KnownIds(engine.tables.main.limits);
  const hitList = createListHit(engine);

  function get<T>(key: unknown, options?: ReadOptions): Promise<T> {
    if (options !== undefined) return read(key, options);
    const id = isTopLevel ? (quickId(key as KeyInput, type) ?? idIfValid(key)) : containedId(key);
    const item = id === undefined ? undefined : engine.hit(id);
    return item === undefined ? read(key, options) : Promise.resolve(item as T);
  }

  function containedId(key: unknown): Id | undefined {
    const ids = idsIn(key, kta, keys.areBare);
    const known = ids && knownIds.get(ids);
    if (known !== undefined) return known;
    const id = idIfValid(key);
    return id === undefined ? id : knownIds.learn(ids, id);
  }

  function idIfValid(key: unknown): Id | undefined {
    try {
      return idOf(keys.toKey(key), kta);
    } catch {
      // `read` meets the same error, and rejects with it.
      return undefined;
    }
  }

  /** Bad arguments reject, as every other failure does. */
  function read<T>(key: unknown, options: ReadOptions | undefined): Promise<T> {
    try {
      checkOptions(options, READ_RULES);
      return engine.read(requests.item(key), options) as Promise<T>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  function readList<T>(
    name: () => NamedList,
    options: (ReadOptions & Page) | undefined,
    rules = READ_RULES,
  ): Promise<T> {
    try {
      checkOptions(options, rules);
      const list = name();
      const answer =
        options?.refresh || options?.signal?.aborted ? undefined : hitList(list.id, list.composite);
      if (answer === undefined) return engine.read(list.request(), options) as Promise<T>;
      return Promise.resolve((list.isSingle ? answer : copyShell(answer)) as T);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  function passThrough(
    method: 'facet' | 'allFacet',
    args: readonly unknown[],
    key?: unknown,
  ): Promise<unknown> {
    const call = callOf(api, method, args);
    engine.lifecycle.checkAlive();
    return engine.api.read({ call, keys: [key] });
  }

  return {
    get,
    retrieve: get,
    async getMany(inputs, options) {
      if (!Array.isArray(inputs)) throw invalid('INVALID_ARGUMENT', 'The keys', 'an array', inputs);
      checkOptions(options, READ_RULES);
      engine.lifecycle.checkAlive();
      const asked = inputs.map(requests.item);
      const distinct = new Map(asked.map((request) => [request.id, request]));
      const readOne = async (request: Request): Promise<unknown> => engine.read(request, options);
      const items = new Map([...distinct].map(([id, request]) => [id, readOne(request)]));
      return Promise.all(asked.map(({ id }) => items.get(id) as Promise<never>));
    },
    all: (query, locations, options) =>
      readList(() => requests.query('all', query, locations, options), options, LIST_RULES),
    one: (query, locations, options) => readList(() => requests.query('one', query, locations), options),
    find: (finder, params, locations, options) =>
      readList(() => requests.finder('find', finder, params, locations, options), options, LIST_RULES),
    findOne: (finder, params, locations, options) =>
      readList(() => requests.finder('findOne', finder, params, locations), options),
    async facet(input, name, params = {}) {
      const key = keys.toKey(input);
      checkName(name, 'A facet');
      return passThrough('facet', [keys.keyForApi(input, key), name, params], key);
    },
    async allFacet(name, params = {}, where) {
      checkName(name, 'A facet');
      return passThrough('allFacet', [name, params, keys.locationsForApi(where, keys.toLocations(where))]);
    },
  };
}
