import { describe, expect, test, vi } from 'vitest';
import { createCache } from 'cachework';
import * as lean from 'cachework/lean';
import {
  createServer,
  hold,
  httpError,
  namesOf,
  outcomeOf,
  owned,
  pass,
  post,
  postsCache,
  sharedTier,
  useFakeClock,
  user,
  USERS,
  usersCache,
  valueCache,
  type Options,
  type Row,
} from './support.ts';
import { shown, trail } from './views.ts';

useFakeClock();

const optimistic = true;
const names = (rows: Row[]) => namesOf(rows).join();

/** User 1 and the list of all, on show. */
async function screen(options?: Options) {
  const setup = usersCache(options, createServer([{ ...USERS[0], likes: 0 }, ...USERS.slice(1)]));
  const [list, item] = [await shown(setup.cache.watchQuery()), await shown(setup.cache.watch(1))];
  setup.api.get.mockClear();
  /** Starts a write that the server refuses once `fail` is called. */
  const refused = (method: 'update' | 'remove' | 'create', write: () => Promise<unknown>) => {
    let fail!: (error: unknown) => void;
    setup.api[method].mockImplementationOnce(() => new Promise<never>((_, reject) => (fail = reject)));
    void outcomeOf(write());
    return { fail: () => (fail(httpError(422)), pass()) };
  };
  return { ...setup, list, item, refused };
}

describe.each<Options>([{}, { immutable: true }, { listFields: ['active'] }, { listsFillItems: false }])(
  'under %j',
  (options) => {
    test('an update shows at once in watches, and in nothing else', async () => {
      const { cache, users, api, list, item } = await screen(options);
      const [, ...others] = list.getSnapshot().data!;
      const seen = trail(list, names);
      const write = hold(api.update);
      void users.update(1, { name: 'v2' }, { optimistic });
      expect(item.getSnapshot()).toMatchObject({ data: { name: 'v2', likes: 0 }, isOptimistic: true });
      expect(list.getSnapshot().isOptimistic).toBe(true);
      expect(list.getSnapshot().data![1]).toBe(others[0]);
      expect(cache.watch(1).getSnapshot().data?.name).toBe('v2');
      expect([(await users.get(1))?.name, (await users.all())[0].name]).toEqual(['Ada', 'Ada']);
      await write.release();
      expect([item, list].map((watch) => watch.getSnapshot().isOptimistic)).toEqual([false, false]);
      expect(seen).toEqual(['Ada,Bo,Cy', 'v2,Bo,Cy']);
      expect(api.get).not.toHaveBeenCalled();
    });

    test.each([
      [0, 1],
      [1, 0],
    ])(
      'overlapping edits that answer in the order %i, %i neither jump back nor count twice',
      async (...order) => {
        const { cache, users, api, list, item } = await screen(options);
        const seen = [trail(item, (row) => row!.likes), trail(list, (rows) => rows[0].likes)];
        const writes = [1, 2].map((likes) => {
          const write = hold(api.update);
          void users.update(
            1,
            { likes },
            { optimistic: (row) => ({ ...row, likes: Number(row.likes) + 1 }) },
          );
          return write;
        });
        await Promise.all([item.refresh(), list.refresh()]);
        await writes[order[0]].release();
        expect((await shown(cache.watch(1))).getSnapshot().data?.likes).toBe(2);
        const reloads = [hold(api.get), hold(api.all)];
        await writes[order[1]].release();
        expect(item.getSnapshot().isOptimistic).toBe(true);
        for (const reload of reloads) await reload.release();
        expect(seen).toEqual([
          [0, 1, 2],
          [0, 1, 2],
        ]);
        expect([item, list].map((watch) => watch.getSnapshot().isOptimistic)).toEqual([false, false]);
      },
    );

    test.each(['first', 'last'])('a refused edit that ends %s takes away only itself', async (when) => {
      const { users, api, list, item, refused } = await screen(options);
      const describe = (row: Row | null) => `${row!.name} ${row!.likes}`;
      const seen = [trail(item, describe), trail(list, (rows) => describe(rows[0]))];
      const bad = refused('update', () => users.update(1, { name: 'bad' }, { optimistic }));
      const good = hold(api.update);
      void users.update(1, { likes: 5 }, { optimistic });
      for (const end of when === 'first' ? [bad.fail, good.release] : [good.release, bad.fail]) await end();
      for (const each of seen) expect(each).toEqual(['Ada 0', 'bad 0', 'bad 5', 'Ada 5']);
    });

    test('a removed row leaves at once, and comes back only if the write is refused', async () => {
      const { users, list, item, refused } = await screen(options);
      const seen = trail(list, names);
      const bad = refused('remove', () => users.remove(1, { optimistic }));
      expect(item.getSnapshot()).toMatchObject({ status: 'ready', data: null, isOptimistic: true });
      await users.remove(2, { optimistic });
      await bad.fail();
      expect(seen).toEqual(['Ada,Bo,Cy', 'Bo,Cy', 'Cy', 'Ada,Cy']);
      expect(item.getSnapshot().data?.name).toBe('Ada');
    });

    test('created rows show once each, whatever reloads meanwhile', async () => {
      const { users, api, list, refused } = await screen(options);
      const seen = trail(list, names);
      const create = (name: string) =>
        users.create({ name }, { optimistic: (rows) => [...rows, user(name, name)] });
      const first = hold(api.create);
      void create('Di');
      const bad = refused('create', () => create('Ed'));
      await list.refresh();
      await first.release();
      await users.remove(2);
      const reload = hold(api.all);
      await bad.fail();
      expect(list.getSnapshot().data!.at(-1)!.key.pk).toBe(103);
      await reload.release();
      expect(seen).toEqual(['Ada,Bo,Cy', 'Ada,Bo,Cy,Di', 'Ada,Bo,Cy,Di,Ed', 'Ada,Cy,Di,Ed', 'Ada,Cy,Di']);
      expect(list.getSnapshot().isOptimistic).toBe(false);
    });
  },
);

test('a create shows in the lists of its location, by their query, and in a cached one that is opened later', async () => {
  const { cache, posts, api } = postsCache();
  await posts.all({}, [1]);
  const others = [
    await shown(cache.watchQuery({}, [2])),
    await shown(cache.watchQuery({ name: 'post 2' }, [1])),
  ];
  hold(api.create);
  const add = (rows: Row[], query: object) =>
    'name' in query ? rows : [post(Math.random(), 1, 'new'), ...rows];
  void posts.create({ name: 'new' }, { locations: [1], optimistic: add });
  const lists = [...others, await shown(cache.watchQuery({}, [1]))];
  expect(lists.map((list) => names(list.getSnapshot().data!))).toEqual([
    'post 1',
    'post 2',
    'new,post 1,post 2',
  ]);
});

test.each<Options>([{}, { listFields: ['active'] }])(
  'overlapping edits of a row cost one reload, under %j',
  async (options) => {
    const { users, api, list, item } = await screen(options);
    api.all.mockClear();
    const writes = [];
    for (const name of ['v2', 'v3', 'v4']) {
      writes.push(hold(api.update));
      void users.update(1, { name }, { optimistic });
      await pass();
    }
    for (const write of writes) await write.release();
    expect([api.get, api.all].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
    expect([item.getSnapshot().data, list.getSnapshot().data![0]]).toMatchObject([
      { name: 'v4' },
      { name: 'v4' },
    ]);
    for (const watch of [item, list])
      expect(watch.getSnapshot()).toMatchObject({ isStale: false, isOptimistic: false });
  },
);

test('an item that is removed during an edit does not go back to loading', async () => {
  const { users, item, refused } = await screen();
  const edit = refused('update', () => users.update(1, { name: 'v2' }, { optimistic }));
  const seen = trail(item, (row) => row && row.name);
  await users.remove(1, { optimistic });
  await edit.fail();
  expect(seen).toEqual(['v2', null]);
});

test('a reset ends every change, and its write does not bring it back', async () => {
  const { users, api, list, item } = await screen();
  const write = hold(api.update);
  void users.update(1, { name: 'v2' }, { optimistic });
  await users.reset({ reload: false });
  await write.release();
  for (const watch of [list, item])
    expect(watch.getSnapshot()).toMatchObject({ data: undefined, previous: undefined, isOptimistic: false });
  expect(api.get).not.toHaveBeenCalled();
});

test('another tab sees an edit only once it is written', async () => {
  const tiers = [sharedTier().tier];
  const { users, api, server } = await screen({ tiers });
  const there = await shown(usersCache({ tiers }, server).cache.watch(1));
  const write = hold(api.update);
  void users.update(1, { name: 'v2' }, { optimistic });
  await pass();
  expect(there.getSnapshot().data?.name).toBe('Ada');
  await write.release();
  expect(there.getSnapshot().data?.name).toBe('v2');
});

test('a function may edit its argument, and one that throws does not stop the write', async () => {
  const warn = vi.fn();
  const { cache, users, api, item } = await screen({ logger: { warn } });
  hold(api.update);
  void users.update(1, {}, { optimistic: (row) => Object.assign(row, { name: 'edited' }) });
  expect([item.getSnapshot().data?.name, cache.peek(1)?.name]).toEqual(['edited', 'Ada']);
  await expect(users.update(2, { name: 'v2' }, { optimistic: () => JSON.parse('{') })).resolves.toBeDefined();
  expect(warn).toHaveBeenCalledOnce();
});

test('a patch keeps the class of a row, and the envelope of its list', async () => {
  class Todo {
    id = 1;
    title = 'a';
    get loud() {
      return this.title.toUpperCase();
    }
  }
  const api = {
    all: async () => ({ items: [new Todo()], next: 7 }),
    update: () => new Promise<Todo>(() => {}),
  };
  const cache = owned(createCache(api, 'todo', { idField: 'id' }));
  const list = await shown(cache.watchQuery());
  void cache.operations.update(1, { title: 'b' }, { optimistic });
  expect(list.getSnapshot().data).toMatchObject({ items: [{ loud: 'B' }], next: 7 });
  expect(cache.peek(1)?.title).toBe('a');
});

describe('mutate', () => {
  function counter() {
    const values = valueCache();
    let count = 0;
    const [load, write] = [vi.fn(async () => count), vi.fn(async () => ++count)];
    const add = () => values.mutate('n', write, { optimistic: (n: number) => n + 1 });
    return { values, load, write, add, watch: values.watch('n', load) };
  }

  test('keeps its change on show until a later load, even under a further one', async () => {
    const { values, load, add, watch } = counter();
    const seen = trail(await shown(watch), Number);
    hold(load);
    await add();
    expect([watch.getSnapshot().isOptimistic, values.peek('n')]).toEqual([true, undefined]);
    await add();
    await pass();
    expect([seen, watch.getSnapshot().isOptimistic]).toEqual([[0, 1, 2], false]);
  });

  test('does not add to a value that was first loaded during its write', async () => {
    const { write, add, watch } = counter();
    const running = hold(write);
    void add();
    const seen = trail(watch, Number);
    await pass();
    await running.release();
    expect(seen).toEqual([undefined, 1]);
  });

  test('takes its change back if the write fails', async () => {
    const { write, add, watch } = counter();
    const seen = trail(await shown(watch), Number);
    write.mockRejectedValueOnce(httpError(409));
    await expect(add()).rejects.toMatchObject({ status: 409 });
    expect(seen).toEqual([0, 1, 0]);
  });
});

test('a bad option, or a missing part, stops the write', async () => {
  const { users, api } = usersCache();
  await expect(users.update(1, {}, { optimistic: 'yes' } as never)).rejects.toThrow('optimistic');
  await expect(users.create({}, { optimistic: true } as never)).rejects.toThrow('a function');
  const { operations } = owned(lean.createCache(api, 'user', { use: [lean.withWatches] }));
  await expect(operations.update(1, {}, { optimistic })).rejects.toThrow('withOptimistic');
  expect([api.update.mock.calls, api.create.mock.calls]).toEqual([[], []]);
  await expect(Promise.all([1, 2].map(users.remove))).resolves.toHaveLength(2);
});

test('a list that a listener resets between two optimistic writes loads again after the second', async () => {
  const { users, api, list } = await screen();
  const [first, second] = [hold(api.update), hold(api.update)];
  for (const likes of [1, 2]) void users.update(1, { likes }, { optimistic });
  const reload = hold(api.all);
  const stop = list.subscribe(({ isStale }) => {
    if (!isStale) return;
    stop();
    void users.reset();
  });
  await first.release();
  await second.release();
  await reload.release();
  expect(list.getSnapshot()).toMatchObject({ status: 'ready', data: [{ likes: 2 }, {}, {}] });
});
