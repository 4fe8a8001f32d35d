import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import {
  DAY,
  httpError,
  jump,
  limitedTo,
  mapStore,
  never,
  pass,
  POLICIES,
  record,
  SECOND,
  useFakeClock,
  user,
  USERS,
  usersCache,
  valueCache,
  type Row,
} from './support.ts';

useFakeClock();

test('a ttl of 30 days gives a hit on day 29 and a miss on day 31', async () => {
  const setTimer = vi.spyOn(globalThis, 'setTimeout');
  const { users, api } = usersCache({ ttl: 30 * DAY });
  await users.get(1);
  await pass(29 * DAY);
  await users.get(1);
  expect(api.get).toHaveBeenCalledOnce();
  await pass(2 * DAY);
  await users.get(1);
  expect(api.get).toHaveBeenCalledTimes(2);
  expect(setTimer.mock.calls.filter(([, delay]) => delay! >= 2 ** 31)).toEqual([]);
});

describe.each(POLICIES)('under %s', (policy) => {
  type Users = ReturnType<typeof usersCache>['users'];

  test.each<[string, (users: Users) => Promise<Row | null>]>([
    ['get', (users) => users.get(1)],
    ['all', async (users) => (await users.all())[0]],
    ['create', (users) => users.create({ name: 'Di' })],
    ['update', (users) => users.update(1, { name: 'v2' })],
    ['set', (users) => users.set(1, user(1))],
  ])('an item stored by %s expires on time, although no timer has fired', async (_, store) => {
    const { cache, users, api } = usersCache({ ttl: SECOND, ...limitedTo(10, policy) });
    const { key } = (await store(users))!;
    api.get.mockClear();
    jump(SECOND - 1);
    await users.retrieve(key);
    expect(api.get).not.toHaveBeenCalled();
    jump(1);
    expect([cache.peek(key), cache.cacheMap.get(key), cache.cacheMap.values()]).toEqual([null, null, []]);
    await users.retrieve(key);
    expect(api.get).toHaveBeenCalledOnce();
  });

  test('lists expire on time', async () => {
    const { users, api } = usersCache({ ttl: SECOND, ...limitedTo(10, policy) });
    const callsAfter = async (milliseconds: number) => {
      jump(milliseconds);
      await Promise.all([users.all(), users.find('by', { name: 'nobody' })]);
      return [api.all.mock.calls.length, api.find.mock.calls.length];
    };
    expect([await callsAfter(0), await callsAfter(SECOND - 1), await callsAfter(1)]).toEqual([
      [1, 1],
      [1, 1],
      [2, 2],
    ]);
  });

  test('an expired entry leaves a full cache before a live one', async () => {
    const ttl = (item: Row) => (item.name === 'Bo' ? SECOND : DAY);
    const { cache, users } = usersCache({ ttl, ...limitedTo(2, policy) });
    for (const pk of [1, 2, 2, 2]) await users.get(pk);
    jump(SECOND);
    await users.get(3);
    expect([cache.peek(1), cache.peek(3)]).toEqual([USERS[0], USERS[2]]);
  });
});

test('expired entries leave memory without being read', async () => {
  const { cache, users } = usersCache({ ttl: SECOND, staleIfError: 5 * SECOND });
  const events = record(cache, 'item_evicted');
  await users.all();
  await pass(5 * SECOND);
  expect(events).toEqual([]);
  await pass(3 * SECOND);
  expect(events).toMatchObject(USERS.map(() => ({ reason: 'expired' })));
  expect(vi.getTimerCount()).toBe(0);
});

test('idleTtl counts from the last read, which a peek is not', async () => {
  const { cache, users } = usersCache({ idleTtl: SECOND });
  await users.getMany([1, 2]);
  jump(SECOND - 1);
  await users.get(1);
  cache.peek(2);
  jump(SECOND - 1);
  expect([cache.peek(1), cache.peek(2)]).toEqual([USERS[0], null]);
});

test('reading does not lengthen a ttl', async () => {
  const { users, api } = usersCache({ ttl: SECOND, idleTtl: DAY });
  for (let read = 0; read < 3; read++, jump(SECOND / 2)) await users.get(1);
  expect(api.get).toHaveBeenCalledTimes(2);
});

describe('"not found"', () => {
  test('is not kept by default', async () => {
    const { users, api } = usersCache();
    expect([await users.get(9), await users.get(9)]).toEqual([null, null]);
    expect(api.get).toHaveBeenCalledTimes(2);
  });

  test('is kept for notFoundTtl, out of sight of the map', async () => {
    const { cache, users, api } = usersCache({ notFoundTtl: SECOND });
    api.get.mockRejectedValue(httpError(404));
    expect([await users.get(9), await users.get(9)]).toEqual([null, null]);
    expect([cache.cacheMap.keys(), cache.cacheMap.includesKey(9)]).toEqual([[], false]);
    expect(api.get).toHaveBeenCalledOnce();
    jump(SECOND);
    await users.get(9);
    expect(api.get).toHaveBeenCalledTimes(2);
  });

  test('ends when the item is created, or a list brings it', async () => {
    const { users, put } = usersCache({ notFoundTtl: DAY });
    await users.getMany([103, 9]);
    const created = await users.create({ name: 'Di' });
    expect(await users.get(103)).toEqual(created);
    put(user(9));
    await users.all();
    expect(await users.get(9)).toEqual(user(9));
  });
});

test('a script that stores an item for an hour exits without destroy', async () => {
  const script = `
    import { createCache, createCoordinate } from './packages/cache/src/index.ts';
    const api = { get: async (key) => ({ key }) };
    const options = { ttl: 3600000, idleTtl: 3600000, timeout: 3600000 };
    const cache = createCache(api, createCoordinate('user'), options);
    cache.watch(1).subscribe(() => {});
    console.log((await cache.operations.get(1)).key.pk);`;
  const cwd = fileURLToPath(new URL('../../..', import.meta.url));
  const flags = ['--import', 'tsx', '--input-type', 'module', '--eval', script];
  vi.useRealTimers();
  const { stdout } = await promisify(execFile)(process.execPath, flags, { cwd, timeout: 50 * SECOND });
  expect(stdout).toContain('1');
});

test('an expired entry in a persistent store stays stale when the clock is set back, and its window ends', async () => {
  const values = valueCache({ customCacheMapFactory: () => mapStore(), staleWhileRevalidate: SECOND });
  await values.set('a', 'old');
  await values.expire('a');
  jump(-5 * SECOND);
  expect([values.peek('a'), await values.get('a', never)]).toEqual([undefined, 'old']);
  jump(6 * SECOND);
  expect(values.entries()).toEqual([]);
});
