import { describe, expect, test, vi } from 'vitest';
import { createCache, createCoordinate } from 'cachework';
import {
  createServer,
  hold,
  limitedTo,
  namesOf,
  owned,
  pass,
  POLICIES,
  postKey,
  postsCache,
  SECOND,
  under,
  useFakeClock,
  user,
  USERS,
  usersCache,
} from './support.ts';

useFakeClock();

describe('a list is the answer to that very question', () => {
  test('not what happens to be cached', async () => {
    const { users } = usersCache(
      {},
      createServer([1, 2, 3, 4, 5].map((pk) => user(pk, 'x', { active: true }))),
    );
    await users.get(1);
    expect(await users.all({ active: true })).toHaveLength(5);
  });

  test('for each operation, finder, filter and page', async () => {
    const { users, api } = usersCache();
    const askAll = async () =>
      [
        namesOf(await users.all({}, [], { limit: 2 })),
        namesOf(await users.all({}, [], { limit: 2, offset: 2 })),
        namesOf([await users.one()]),
        namesOf(await users.all()),
        namesOf([await users.findOne('by', { active: true })]),
        namesOf(await users.find('by', { active: true })),
        namesOf(await users.find('other', { active: true })),
        namesOf(await users.find('by', { active: true }, [], { offset: 1 })),
        namesOf([await users.findOne('by', { name: 'nobody' })]),
        namesOf(await users.all({ name: 'nobody' })),
      ].map(String);
    const expected = ['Ada,Bo', 'Cy', 'Ada', 'Ada,Bo,Cy', 'Ada', 'Ada,Bo', 'Ada,Bo', 'Bo', '', ''];
    expect(await askAll()).toEqual(expected);
    expect(await askAll()).toEqual(expected);
    expect([api.all, api.one, api.find, api.findOne].map(({ mock }) => mock.calls.length)).toEqual([
      4, 1, 3, 2,
    ]);
  });

  test('for each location, however it is spelled', async () => {
    const { posts, api } = postsCache();
    expect(await posts.all({}, [1])).toHaveLength(2);
    expect(await posts.all({}, under('1'))).toHaveLength(2);
    expect(await posts.all({}, [2])).toHaveLength(1);
    expect(await posts.all()).toHaveLength(3);
    expect(api.all.mock.calls.map(([, locations]) => locations)).toEqual([under(1), under(2), []]);
  });

  test.each([
    [{ a: 1, b: { c: 2, d: 3 } }, { b: { d: 3, c: 2 }, a: 1 }, 1],
    [{ ids: [1, 2] }, { ids: [2, 1] }, 2],
    [{ age: 7 }, { age: '7' }, 2],
    [{ at: new Date(0) }, { at: new Date(0).toISOString() }, 2],
    [{ ids: new Set([1]) }, { ids: new Set([2]) }, 2],
  ])('so %o and %o make %d calls', async (first, second, calls) => {
    const { users, api } = usersCache();
    for (const filter of [first, second]) await Promise.all([users.all(filter), users.find('by', filter)]);
    expect([api.all.mock.calls.length, api.find.mock.calls.length]).toEqual([calls, calls]);
  });

  test('even if the caller edits the array or the query afterwards', async () => {
    const { users } = usersCache();
    const query = { name: 'Ada' };
    const asked = users.all(query);
    query.name = 'Bo';
    (await asked).pop();
    (await users.all({ name: 'Ada' })).pop();
    expect(namesOf(await users.all({ name: 'Ada' }))).toEqual(['Ada']);
  });

  test('in the shape that the API gave it', async () => {
    const page = { items: USERS, metadata: { total: 40, hasMore: true } };
    const all = vi.fn(async () => page);
    const { operations } = owned(createCache({ all }, createCoordinate('user')));
    expect([await operations.all(), await operations.all()]).toEqual([page, page]);
    expect(all).toHaveBeenCalledOnce();
  });

  test('also when its rows repeat or have no key', async () => {
    const { users, api } = usersCache();
    for (const rows of [
      [USERS[0], USERS[0]],
      [{ total: 3 }, USERS[1]],
    ]) {
      api.all.mockResolvedValue(rows as never);
      await users.reset();
      expect([await users.all(), await users.all()]).toEqual([rows, rows]);
    }
  });
});

describe('a list stays right and whole', () => {
  type Setup = ReturnType<typeof usersCache>;
  const inactive = user(1, 'Ada', { active: false });

  test.each<[string, (setup: Setup) => Promise<unknown>]>([
    ['an update', ({ users }) => users.update(1, { active: false })],
    ['an action', ({ users }) => users.action(1, 'retire', { active: false })],
    ['a set', ({ users, put }) => users.set(1, put(inactive))],
    ['a remove', ({ users }) => users.remove(1)],
    ['a reload', ({ users, put }) => users.get(put(inactive).key, { refresh: true })],
    ['another list', ({ users, put }) => users.all({ name: put(inactive).name })],
  ])('when %s changes a filtered field', async (_, change) => {
    const setup = usersCache();
    await setup.users.all({ active: true });
    await change(setup);
    expect(namesOf(await setup.users.all({ active: true }))).toEqual(['Bo']);
  });

  test('when a reload finds that an item has entered it', async () => {
    const { users, put } = usersCache();
    await Promise.all([users.get(3), users.all({ active: true })]);
    await users.get(put(user(3, 'Cy', { active: true })).key, { refresh: true });
    expect(await users.all({ active: true })).toHaveLength(3);
  });

  test('when a member is evicted', async () => {
    const { users } = usersCache(limitedTo(2));
    await users.all({ active: true });
    await users.get(3);
    expect(namesOf(await users.all({ active: true }))).toEqual(['Ada', 'Bo']);
  });

  test('when a member is evicted and comes back changed', async () => {
    const { users, put } = usersCache(limitedTo(2));
    await users.all({ active: true });
    await users.get(3);
    await users.get(2);
    await users.get(put(inactive).key);
    expect(await users.all({ active: true })).not.toContainEqual(inactive);
  });
});

test('a reload that finds an item unchanged keeps its lists', async () => {
  const { users, api } = usersCache();
  await users.all();
  await users.get(1, { refresh: true });
  await users.all();
  expect(api.all).toHaveBeenCalledOnce();
});

test('a write drops the lists of its own location and of the top level, and no others', async () => {
  const { posts, api } = postsCache();
  const askAll = () => Promise.all([[1], [2], []].map((locations) => posts.all({}, locations)));
  await askAll();
  api.all.mockClear();
  await posts.update(postKey(1, 1), { name: 'edited' });
  await askAll();
  expect(api.all.mock.calls.map(([, locations]) => locations)).toEqual([under(1), []]);
});

test.each(POLICIES)(
  'under %s, a list that just fits is kept, and a larger one evicts nothing',
  async (policy) => {
    const { cache, users, api } = usersCache(limitedTo(2, policy));
    await users.get(3);
    await users.all({ active: true });
    await users.all({ active: true });
    expect(api.all).toHaveBeenCalledOnce();
    expect(await users.all()).toEqual(USERS);
    expect(namesOf(cache.cacheMap.values()).sort()).toEqual(['Ada', 'Bo']);
  },
);

test('the items of a list answer get', async () => {
  const { users, api } = usersCache();
  await users.all();
  expect(await users.get(2)).toEqual(USERS[1]);
  expect(api.get).not.toHaveBeenCalled();
});

test('with listsFillItems off, summaries and whole items are cached apart', async () => {
  const { users, api } = usersCache({ listsFillItems: false });
  const summaries = [user(1, 'A.')];
  api.all.mockResolvedValue(summaries);
  await users.all();
  expect(await users.get(1)).toEqual(USERS[0]);
  expect(await users.all()).toEqual(summaries);
  expect(api.all).toHaveBeenCalledOnce();
});

test('queryTtl ends a list before its items', async () => {
  const { users, api } = usersCache({ ttl: 10 * SECOND, queryTtl: SECOND });
  await users.all();
  await pass(SECOND);
  await users.get(1);
  await users.all();
  expect([api.get.mock.calls.length, api.all.mock.calls.length]).toEqual([0, 2]);
});

test('maxQueries bounds the lists that are kept', async () => {
  const { users, api } = usersCache({ maxQueries: 2 });
  for (const name of ['Ada', 'Bo', 'Cy', 'Cy', 'Bo', 'Ada']) await users.all({ name });
  expect(api.all.mock.calls.map(([query]) => query)).toEqual(
    ['Ada', 'Bo', 'Cy', 'Ada'].map((name) => ({ name })),
  );
});

test('a slow list does not put back an item that a later load has found changed', async () => {
  const { users, api, put } = usersCache();
  const held = hold(api.all);
  void users.all();
  put(user(1, 'Newer'));
  await users.get(1);
  await held.release();
  expect(await users.get(1)).toEqual(user(1, 'Newer'));
});

test('a slow list is stored if a later load has brought the same item', async () => {
  const { users, api } = usersCache();
  const held = hold(api.all);
  void users.all();
  await users.get(1);
  await held.release();
  await users.all();
  expect(api.all).toHaveBeenCalledOnce();
});

test(`a list is cached under a byte limit in the units of the user's sizeOf`, async () => {
  const { users, api } = usersCache({ memoryConfig: { size: { maxSizeBytes: 10, sizeOf: () => 1 } } });
  await users.all();
  await users.all();
  expect(api.all).toHaveBeenCalledOnce();
});

test('a list that lands late leaves the newer rows of a later one in place', async () => {
  const { cache, users, api, put } = usersCache();
  const slow = hold(api.all);
  const earlier = users.all({ active: true });
  await pass();
  put(user(1, 'Newer', { active: true }));
  await users.all();
  await slow.release();
  await earlier;
  expect([cache.peek(1)?.name, (await users.all())[0].name, api.all.mock.calls.length]).toEqual([
    'Newer',
    'Newer',
    2,
  ]);
});
