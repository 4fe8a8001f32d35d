import { expect, test, vi } from 'vitest';
import * as lean from 'cachework/lean';
import * as full from '../src/index.ts';
import { diskTier, httpError, mapStore, owned } from './support.ts';

const api = { get: async (key: lean.ItemKey) => ({ key }) };
const limited = (evictionPolicy: string) => ({ memoryConfig: { size: { maxItems: 5, evictionPolicy } } });

test('with no part, both kinds of cache read, write and evict by LRU', async () => {
  const users = owned(lean.createCache(api, 'user', { ttl: '1m', memoryConfig: { maxItems: 1 } }));
  await users.operations.getMany([1, 2]);
  expect([users.peek(1), users.cacheMap.keys()]).toEqual([null, [{ kt: 'user', pk: 2 }]]);
  const values = owned(lean.createValueCache());
  expect([await values.get('a', async () => 1), values.getCacheInfo().evictionPolicy]).toEqual([1, 'lru']);
  expect({ ...values }).toHaveProperty('get');
});

test('without withRetries, a failed read is not repeated', async () => {
  const [values, load] = [owned(lean.createValueCache()), vi.fn().mockRejectedValue(httpError(503))];
  await expect(values.get('a', load)).rejects.toMatchObject({ status: 503 });
  expect([load.mock.calls.length, values.options.maxRetries]).toEqual([1, 0]);
  await expect(values.get('a', load, { maxRetries: 2 })).rejects.toThrow('withRetries');
});

test.each([
  ['withAdaptive', limited('adaptive')],
  ['withPolicies', limited('arc')],
  ['withAutoStore', { cacheType: 'auto' }],
  ['withCustomStore', { customCacheMapFactory: () => mapStore() }],
  ['withTiers', { tiers: [diskTier().tier] }],
  ['withEvents', { enableDebugLogging: true, logger: {} }],
  ['withRetries', { maxRetries: 1 }],
  ['withTimeout', { timeout: '1s' }],
  ['withCircuitBreaker', { circuitBreaker: true }],
  ['withImmutable', { immutable: true }],
] as const)('an option that needs %s names it, and works with it alone', async (name, options) => {
  expect(() => lean.createCache(api, 'user', options)).toThrow(name);
  const users = owned(lean.createCache(api, 'user', { ...options, use: [lean[name]] }));
  expect(await users.operations.get(1)).toEqual({ key: { kt: 'user', pk: 1 } });
});

test('browser stores and members name their parts too', () => {
  expect(() => lean.createCache(api, 'user', { cacheType: 'indexedDB' })).toThrow('withIndexedDB');
  expect(() => lean.createCache(api, 'user', { cacheType: 'localStorage' })).toThrow('withWebStorage');
  const users = owned(lean.createCache(api, 'user'));
  expect(() => users.watch(1)).toThrow(`import { withWatches } from 'cachework/lean'`);
  expect(() => users.subscribe(() => {})).toThrow('withEvents');
});

test('hydrate needs withHydration, and dehydrate needs no part', async () => {
  const server = owned(lean.createValueCache());
  await server.set('a', 1);
  const text = lean.dehydrate(server, { keys: ['a'] });
  expect(() => lean.hydrate(owned(lean.createValueCache()), text)).toThrow('withHydration');
  const page = owned(lean.createValueCache({ use: [lean.withHydration] }));
  lean.hydrate(page, text);
  expect(page.peek('a')).toBe(1);
});

test('only `cachework`, which exports the classes of maps, makes a cacheMap an instance of one', () => {
  const mapOf = (options: object) => owned(full.createCache(api, 'user', options)).cacheMap;
  expect(mapOf({})).toBeInstanceOf(full.MemoryCacheMap);
  expect(mapOf(limited('lru'))).toBeInstanceOf(full.EnhancedMemoryCacheMap);
  const { cacheMap } = owned(lean.createCache(api, 'user', limited('lru')));
  expect([cacheMap.implementationType, cacheMap.getSizeLimits().maxItems]).toEqual(['memory/enhanced', 5]);
});
