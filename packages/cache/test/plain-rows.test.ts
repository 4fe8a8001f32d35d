import { AsyncLocalStorage } from 'node:async_hooks';
import { ObjectId } from 'bson5';
import { describe, expect, test, vi } from 'vitest';
import { createAggregator, createCache, type CacheOptions } from 'cachework';
import {
  diskTier,
  hold,
  httpError,
  limitedTo,
  outcomeOf,
  owned,
  pass,
  sharedTier,
  useFakeClock,
  user,
  usersCache,
} from './support.ts';

useFakeClock();

class Book {
  id: number;
  title: string;
  shelf: string;
  constructor(id: number, title = `book ${id}`, shelf = 'a') {
    [this.id, this.title, this.shelf] = [id, title, shelf];
  }
}

function library(options?: CacheOptions) {
  const rows = new Map([1, 2, 3].map((id) => [id, new Book(id)]));
  const put = (book: Book) => (rows.set(book.id, book), book);
  const api = {
    get: vi.fn(async (id: number) => rows.get(id)),
    all: vi.fn(async (query: object) =>
      [...rows.values()].filter((row) =>
        Object.entries(query).every(([field, value]) => row[field as keyof Book] === value),
      ),
    ),
    find: vi.fn(async () => [...rows.values()]),
    create: vi.fn(async ({ title }: Partial<Book>, where?: { key?: number }) =>
      put(new Book(where?.key ?? 9, title)),
    ),
    update: vi.fn(async (id: number, patch: Partial<Book>) =>
      put(Object.assign(new Book(id), rows.get(id), patch)),
    ),
    remove: vi.fn(async (id: number) => rows.delete(id)),
    action: vi.fn(async (id: number) => ({ id, status: 'queued' })),
  };
  const cache = owned(createCache(api, 'book', { ...options, idField: 'id' }));
  return { rows, api, cache, books: cache.operations };
}

describe('idField', () => {
  test.each([
    [{ id: 1 }, false],
    [{ id: 1, title: 'Emma' }, true],
    [{ id: 1, title: 'Emma' }, false],
  ])('does not take the partial answer %j of a write for the row', async (answer, isCached) => {
    const row = { id: 1, title: 'Emma', author: { name: 'Austen' } };
    const api = { get: async () => ({ ...row }), update: async () => answer };
    const { operations } = owned(createCache(api, 'book', { idField: 'id' }));
    if (isCached) await operations.get(1);
    expect(await operations.update(1, { title: 'Emma' })).toBe(answer);
    expect(await operations.get(1)).toEqual(row);
  });

  test('keeps the answer of an update that has more than the id and the patch', async () => {
    const row = { id: 1, title: 'Emma', year: 1815 };
    const cache = owned(createCache({ update: async () => row }, 'book', { idField: 'id' }));
    await cache.operations.update(1, { title: 'Emma' });
    expect(cache.peek(1)).toBe(row);
  });

  test.each([{ title: 'asc' }, 'title', [{ title: 'asc' }]])(
    'leaves orderBy %j to the repository',
    async (orderBy) => {
      const { books, api } = library({ listFields: ['shelf'] });
      await books.all({ orderBy });
      await books.all({ orderBy });
      expect(api.all.mock.calls).toEqual([[{ orderBy }, []]]);
      await books.update(1, { title: 'Emma' });
      await books.all({ orderBy });
      expect(api.all).toHaveBeenCalledTimes(2);
    },
  );

  test.each([true, false])(
    'does not keep a row that an update returns as it was before (cached: %s)',
    async (isCached) => {
      const { books, api, rows } = library();
      api.update.mockImplementation(async (id, { title }) => {
        const before = rows.get(id)!;
        rows.set(id, new Book(id, title));
        return before;
      });
      if (isCached) await books.get(1);
      await books.update(1, { title: 'Emma' });
      expect(await books.get(1)).toEqual(new Book(1, 'Emma'));
    },
  );

  test.each([{ id: 1 }, { ...new Book(1) }])(
    'shows no watch the doubtful answer %j of an update',
    async (answer) => {
      const { books, api, rows, cache } = library({ listFields: ['shelf'] });
      api.update.mockImplementation(
        async (id, { title }) => (rows.set(id, new Book(id, title)), answer as Book),
      );
      const shown: unknown[] = [];
      cache.watch(1).subscribe(({ data, isStale }) => isStale || shown.push(data?.title));
      cache.watchQuery().subscribe(({ data, isStale }) => isStale || shown.push(data?.[0].title));
      await pass(10);
      shown.length = 0;
      await books.update(1, { title: 'Emma' });
      await pass(10);
      expect(shown).toEqual(['Emma', 'Emma']);
    },
  );

  test('keeps a row whose new value the repository has tidied', async () => {
    const { books, api } = library();
    api.update.mockResolvedValue(new Book(1, 'Emma'));
    await books.get(1);
    await books.update(1, { title: ' Emma ' });
    expect([await books.get(1), api.get.mock.calls.length]).toEqual([new Book(1, 'Emma'), 1]);
  });

  test.each(['returned', 'cached'])(
    'removes a row under another spelling, given the row that is %s',
    async (source) => {
      let row: { id: string } | undefined = { id: 'ab' };
      const find = (id: string) => (id.toLowerCase() === row?.id ? row : undefined);
      async function remove(id: string) {
        const removed = find(id);
        row = undefined;
        return source === 'returned' ? removed : undefined;
      }
      const { operations } = owned(
        createCache({ get: async (id: string) => find(id), remove }, 'row', { idField: 'id' }),
      );
      await operations.get('ab');
      if (source === 'cached') await operations.get('AB');
      await operations.remove('AB');
      expect(await operations.get('ab')).toBeNull();
    },
  );

  test(`leaves alone the row whose id a removal's receipt happens to have`, async () => {
    const { books, api, cache } = library();
    api.remove.mockResolvedValue({ id: 2, status: 'queued' } as never);
    await books.get(2);
    await books.remove(1);
    expect(cache.peek(2)).toEqual(new Book(2));
  });

  test(`drops the new parent's lists when an update moves a row and does not return it`, async () => {
    let row = { id: 1, postId: 8 };
    const api = {
      all: async (_: object, [postId]: number[]) => (row.postId === postId ? [row] : []),
      update: async (_: number[], patch: object) => void (row = { ...row, ...patch }),
    };
    const { operations } = owned(createCache(api, ['comment', 'post'], { idField: ['id', 'postId'] }));
    await operations.all({}, [9]);
    await operations.update([1, 8], { postId: 9 });
    expect(await operations.all({}, [9])).toEqual([row]);
  });

  test('that the rows lack is warned of once', async () => {
    const warn = vi.fn();
    const api = { get: async (id: number) => (id > 0 ? ({ _id: id } as { id?: number }) : null) };
    const { operations } = owned(createCache(api, 'book', { idField: 'id', logger: { warn } }));
    await operations.get(0);
    expect(warn).not.toHaveBeenCalled();
    await operations.getMany([1, 2]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('idField'), '']]);
  });

  test('hands the API bare ids, and rows come back untouched', async () => {
    const { books, api, rows } = library();
    await books.all();
    expect(await books.get(2)).toBe(rows.get(2));
    expect(await books.get(7)).toBeNull();
    const updated = await books.update(1, { title: 'Emma' });
    expect(await books.get('1')).toBe(updated);
    await books.remove(2);
    expect([api.get.mock.calls, api.update.mock.calls, api.remove.mock.calls]).toEqual([
      [[7]],
      [[1, { title: 'Emma' }]],
      [[2]],
    ]);
    expect((await books.all()).map(({ title }) => title)).toEqual(['Emma', 'book 3']);
  });

  test('lets upsert create a row under its id', async () => {
    const { books, api } = library();
    await books.upsert(5, { title: 'Five' });
    expect([api.create.mock.calls, (await books.get(5))?.title]).toEqual([
      [[{ title: 'Five' }, { key: 5 }]],
      'Five',
    ]);
  });

  test(`never takes an action's answer for the row`, async () => {
    const { books } = library();
    await books.action(1, 'reindex');
    expect(await books.get(1)).toEqual(new Book(1));
  });

  test('refuses to set a row under another id', async () => {
    await expect(library().books.set(1, new Book(2))).rejects.toMatchObject({ code: 'INVALID_KEY' });
  });

  test.each([new ObjectId('64b000000000000000000001'), 2n ** 60n])(
    'hands on the id %s as it was given',
    async (_id) => {
      const get = vi.fn(async (id: unknown) => ({ _id: id }));
      const cache = owned(createCache({ get }, 'doc', { idField: '_id' }));
      await cache.operations.get(_id);
      await cache.operations.get(String(_id));
      expect(get.mock.calls).toStrictEqual([[_id]]);
      await cache.invalidate(_id);
      expect(cache.peek(_id)).toBeNull();
    },
  );

  test('names the parents of contained rows, nearest first', async () => {
    const get = vi.fn(async ([id, postId]: number[]) => ({ id, postId }));
    const all = vi.fn(async (_: object, [postId]: number[]) => [{ id: 1, postId }]);
    const cache = owned(createCache({ get, all }, ['comment', 'post'], { idField: ['id', 'postId'] }));
    await cache.operations.all({}, [9]);
    await Promise.all([cache.operations.get([1, 9]), cache.operations.get({ pk: 1, loc: [8] })]);
    expect([get.mock.calls, all.mock.calls]).toEqual([[[[1, 8]]], [[{}, [9]]]]);
    await cache.invalidate({ locations: [9] });
    expect([cache.peek([1, 9]), cache.peek([1, 8])]).toEqual([null, { id: 1, postId: 8 }]);
    expect(() => createCache({ get }, ['comment', 'post'], { idField: 'id' })).toThrow('one field for each');
  });
});

describe('a batch', () => {
  function batching(rowsFor: (ids: string[]) => { id: string }[], options?: CacheOptions) {
    const getMany = vi.fn(async (ids: string[]) => rowsFor(ids));
    const update = async (id: string, patch: object) => ({ id, ...patch });
    const { operations } = owned(
      createCache({ getMany, update }, 'row', { maxRetries: 0, ...options, idField: 'id' }),
    );
    return {
      operations,
      getMany,
      getEach: (ids: string[]) => Promise.all(ids.map((id) => outcomeOf(operations.get(id)))),
    };
  }
  const hundred = Array.from({ length: 100 }, (_, n) => `k${n}`);

  test.each([httpError(400), httpError(403), new Error('invalid input syntax')])(
    'fails only the key that causes %s',
    async (error) => {
      const { getEach, getMany } = batching((ids) => {
        if (ids.includes('k42')) throw error;
        return ids.map((id) => ({ id }));
      });
      expect(await getEach(hundred)).toEqual(hundred.map((id) => (id === 'k42' ? error : { id })));
      expect(getMany).toHaveBeenCalledTimes(21);
    },
  );

  test.each([
    ['every other key', (n: number) => n % 2 === 0],
    ['the first ninety keys', (n: number) => n < 90],
    ['all but one key', (n: number) => n !== 77],
  ])('answers the good keys when %s is refused', async (_, isBad) => {
    const error = httpError(400);
    const { getEach } = batching((ids) => {
      if (ids.some((id) => isBad(hundred.indexOf(id)))) throw error;
      return ids.map((id) => ({ id }));
    });
    expect(await getEach(hundred)).toEqual(hundred.map((id, n) => (isBad(n) ? error : { id })));
  });

  test('finds one row among keys that all fail their part with a 404', async () => {
    const { getEach } = batching((ids) => {
      if (ids.some((id) => id !== 'k77')) throw httpError(404);
      return [{ id: 'k77' }];
    });
    expect(await getEach(hundred)).toEqual(hundred.map((id) => (id === 'k77' ? { id } : null)));
  });

  test(`stays whole while it waits for another instance's leases`, async () => {
    const shared = sharedTier();
    let isFree = false;
    const open = () => ({ ...shared.tier.open(), claim: async () => isFree, release: async () => {} });
    const { getEach, getMany } = batching(() => [], { tiers: [{ name: 'shared', open }] });
    const reads = getEach(hundred);
    await pass(500);
    isFree = true;
    await pass(500);
    await reads;
    expect(getMany.mock.calls).toEqual([[hundred]]);
  });

  test('is not split when the API is down', async () => {
    const { getEach, getMany } = batching(() => {
      throw httpError(503);
    });
    expect(await getEach(['a', 'b'])).toMatchObject([{ status: 503 }, { status: 503 }]);
    expect(getMany).toHaveBeenCalledOnce();
  });

  test.each([[['AB', 'cd', 'zz']], [['AB', 'ab', 'zz']]])(
    'finds the rows of %j, however they are spelled',
    async (asked) => {
      const { getEach } = batching((ids) =>
        ['ab', 'cd'].filter((id) => ids.some((each) => each.toLowerCase() === id)).map((id) => ({ id })),
      );
      expect(await getEach(asked)).toEqual([{ id: 'ab' }, { id: asked[1] }, null]);
    },
  );

  test('keeps a row under another spelling only until a write', async () => {
    const { operations, getMany } = batching(() => [{ id: 'ab' }]);
    await operations.get('AB');
    await operations.get('AB');
    await operations.update('ab', {});
    await operations.get('AB');
    expect(getMany).toHaveBeenCalledTimes(2);
  });

  const tenant = new AsyncLocalStorage<string>();
  const withTenant = (ids: string[]) => ids.map((id) => ({ id, readAs: tenant.getStore() }));

  test('holds no call of another tick, though a tier answers both at once', async () => {
    const disk = diskTier();
    const gate = new Promise<undefined>((resolve) => setTimeout(resolve, 10));
    disk.store.get.mockReturnValue(gate);
    const { operations } = batching(withTenant, { tiers: [disk.tier] });
    const north = tenant.run('north', operations.get, 'a');
    await pass(1);
    const south = tenant.run('south', operations.get, 'b');
    await pass(10);
    expect([await north, await south]).toMatchObject([{ readAs: 'north' }, { readAs: 'south' }]);
  });

  test('is parted by batchBy', async () => {
    const { operations, getMany } = batching(withTenant, { batchBy: () => tenant.getStore() });
    const names = ['north', 'south', 'north'];
    const rows = await Promise.all(names.map((name, n) => tenant.run(name, operations.get, `k${n}`)));
    expect(rows).toMatchObject(names.map((readAs) => ({ readAs })));
    expect(getMany.mock.calls).toEqual([[['k0', 'k2']], [['k1']]]);
  });
});

describe('listFields', () => {
  const titlesOf = (books: Book[]) => books.map(({ title }) => title);

  test('lets an update of another field keep a list, which shows the new row', async () => {
    const { books, api } = library({ listFields: ['shelf'] });
    await books.all({ shelf: 'a' });
    await books.update(1, { title: 'Emma' });
    expect([titlesOf(await books.all({ shelf: 'a' }))[0], api.all.mock.calls.length]).toEqual(['Emma', 1]);
  });

  test('still drops a list when the patch, or the server, changes one of them', async () => {
    const { books, rows } = library({ listFields: ['shelf'] });
    await Promise.all([books.all(), books.all({ shelf: 'b' })]);
    await books.update(1, { shelf: 'b' });
    expect(await books.all({ shelf: 'b' })).toHaveLength(1);
    rows.set(2, new Book(2, 'moved', 'b'));
    await books.update(2, { title: 'Emma' });
    expect(await books.all({ shelf: 'b' })).toHaveLength(2);
  });

  test('still drops finders, and queries that name another field', async () => {
    const { books, api } = library({ listFields: ['shelf'] });
    await Promise.all([books.find('any'), books.all({ title: 'Emma' })]);
    await books.update(1, { title: 'Emma' });
    await books.find('any');
    expect([titlesOf(await books.all({ title: 'Emma' })), api.find.mock.calls.length]).toEqual([['Emma'], 2]);
  });

  test('gives nobody who asks after the update the rows of a load that began before', async () => {
    const { books, api } = library({ listFields: ['shelf'] });
    await books.get(1);
    const running = hold(api.all);
    void books.all();
    await books.update(1, { title: 'Emma' });
    const after = books.all();
    await running.release();
    expect(titlesOf(await after)[0]).toBe('Emma');
  });
});

describe('repeated hits on a list', () => {
  test('each give an array of their own', async () => {
    const { books } = library();
    for (let round = 0; round < 3; round++) expect((await books.all()).splice(0)).toHaveLength(3);
  });

  test('count as uses of its members', async () => {
    const other = owned(
      createCache({ get: async (id: number) => ({ id }), all: async () => [{ id: 1 }, { id: 2 }] }, 'row', {
        ...limitedTo(3),
        idField: 'id',
      }),
    );
    await other.operations.all();
    await other.operations.all();
    await other.operations.get(3);
    await other.operations.all();
    await other.operations.get(4);
    expect([1, 2, 3].map((id) => other.peek(id) !== null)).toEqual([true, true, false]);
  });

  test('end when a member is evicted', async () => {
    const { users, api, put } = usersCache(limitedTo(3));
    for (let round = 0; round < 3; round++) await users.all();
    await users.get(put(user(4)).key);
    await users.all();
    expect(api.all).toHaveBeenCalledTimes(2);
  });
});

test(`Fjell's programs read a key without its parents, omit a facet's parameters, and use an aggregator as its cache`, async () => {
  const book = { key: { kt: 'book', pk: 1, loc: [{ kt: 'shelf', lk: 4 }] }, title: 'Dune' };
  const api = {
    get: vi.fn(async () => book),
    update: async () => book,
    facet: async (...args: unknown[]) => args[2],
  };
  const cache = owned(createCache(api, ['book', 'shelf']));
  const standIn = createAggregator(cache);
  const heard = vi.fn();
  standIn.subscribe(heard, { eventTypes: ['item_updated'] });
  const withoutParents = { kt: 'book', pk: 1, loc: [] };
  expect([await standIn.operations.get(withoutParents), await standIn.facet(book.key, 'length')]).toEqual([
    book,
    {},
  ]);
  await standIn.update(book.key, {});
  await standIn.get(withoutParents);
  expect([heard.mock.calls.length, api.get.mock.calls]).toEqual([1, [[withoutParents], [withoutParents]]]);
  expect([standIn.coordinate, standIn.cacheMap]).toEqual([cache.coordinate, cache.cacheMap]);
});

test('a contained key that has been seen before is still checked, and told from its neighbours', async () => {
  const { operations } = owned(
    createCache({ get: async (key) => ({ key }) }, ['book', 'shelf'], limitedTo(2)),
  );
  const keyAt = (pk: number, lk: number, kt = 'shelf') => ({ kt: 'book', pk, loc: [{ kt, lk }] });
  for (const [pk, lk] of [
    [1, 2],
    [1, 2],
    [2, 1],
    [1, 1],
    [1, 2],
    [1, 2],
  ])
    expect(await operations.get(keyAt(pk, lk))).toEqual({ key: keyAt(pk, lk) });
  for (const bad of [keyAt(1, 2, 'room'), { ...keyAt(1, 2), kt: 'map' }, [1, 2]])
    await expect(operations.get(bad as never)).rejects.toMatchObject({ code: 'INVALID_KEY' });
});
