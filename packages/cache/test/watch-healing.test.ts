import { afterEach, describe, expect, test, vi } from 'vitest';
import { createCache, type Watch } from 'cachework';
import {
  createServer,
  diskTier,
  hold,
  httpError,
  limitedTo,
  namesOf,
  owned,
  pass,
  SECOND,
  sharedTier,
  useFakeClock,
  user,
  USERS,
  usersCache,
  valueCache,
} from './support.ts';
import { shown } from './views.ts';

useFakeClock();
afterEach(() => void vi.unstubAllGlobals());

const QUIET = { maxRetries: 0, logger: {} };
const after = (delay: number) => new Promise((resolve) => setTimeout(resolve, delay));

/** A page that can be hidden and taken offline. */
function page() {
  const document = Object.assign(new EventTarget(), { visibilityState: 'visible' });
  const [window, navigator] = [new EventTarget(), { onLine: true }];
  for (const [name, value] of Object.entries({ document, window, navigator })) vi.stubGlobal(name, value);
  return {
    window,
    setVisible(isVisible: boolean) {
      document.visibilityState = isVisible ? 'visible' : 'hidden';
      document.dispatchEvent(new Event('visibilitychange'));
      if (isVisible) window.dispatchEvent(new Event('focus'));
      return pass();
    },
    setOnline(isOnline: boolean) {
      navigator.onLine = isOnline;
      window.dispatchEvent(new Event(isOnline ? 'online' : 'offline'));
      return pass();
    },
  };
}

describe('after an error', () => {
  test.each([httpError(503), new Error('Something broke')])(
    '%s, a watch backs off and heals',
    async (error) => {
      const { cache, api } = usersCache(QUIET);
      api.get.mockRejectedValue(error);
      const watch = await shown(cache.watch(1));
      await pass(60 * SECOND);
      expect(watch.getSnapshot()).toMatchObject({ status: 'error', error });
      expect(api.get.mock.calls.length).toBeLessThan(10);
      api.get.mockReset();
      await pass(30 * SECOND);
      expect(watch.getSnapshot()).toMatchObject({ status: 'ready', data: USERS[0], error: undefined });
    },
  );

  test('it waits for as long as the server asks', async () => {
    const { cache, api } = usersCache(QUIET);
    api.get.mockRejectedValueOnce(Object.assign(httpError(429), { retryAfterMs: 20 * SECOND }));
    await shown(cache.watch(1));
    await pass(19 * SECOND);
    expect(api.get).toHaveBeenCalledOnce();
    await pass(2 * SECOND);
    expect(api.get).toHaveBeenCalledTimes(2);
  });

  test('it shows what get gives inside staleIfError, and the error after that', async () => {
    const { cache, api } = usersCache({ ...QUIET, ttl: SECOND, staleIfError: 10 * SECOND });
    const watches = [await shown(cache.watch(1)), await shown(cache.watchQuery())];
    for (const method of [api.get, api.all]) method.mockRejectedValue(httpError(503));
    await pass(5 * SECOND);
    for (const watch of watches)
      expect(watch.getSnapshot()).toMatchObject({ status: 'ready', isStale: true, error: undefined });
    await pass(40 * SECOND);
    for (const watch of watches) expect(watch.getSnapshot().status).toBe('error');
  });

  test('a stale entry in a tier serves a new watch', async () => {
    const options = { ...QUIET, ttl: SECOND, staleIfError: 60 * SECOND, tiers: [diskTier().tier] };
    await usersCache(options).users.get(1);
    await pass(2 * SECOND);
    const { cache, api } = usersCache(options);
    api.get.mockRejectedValue(httpError(503));
    expect((await shown(cache.watch(1))).getSnapshot()).toMatchObject({ status: 'ready', data: USERS[0] });
  });
});

describe.each(['setVisible', 'setOnline'] as const)('after %s(false)', (set) => {
  test('a watch asks for nothing, and catches up with one load on return', async () => {
    const browser = page();
    const { cache, api, put } = usersCache({ ttl: SECOND });
    const watch = await shown(cache.watch(1, { refetchInterval: '5s' }));
    await browser[set](false);
    await cache.invalidate(put(user(1, 'newer')).key);
    await pass(60 * SECOND);
    expect(api.get).toHaveBeenCalledOnce();
    expect(watch.getSnapshot()).toMatchObject({ data: USERS[0], isStale: true, isFetching: false });
    await browser[set](true);
    expect(watch.getSnapshot()).toMatchObject({ data: { name: 'newer' }, isStale: false });
    expect(api.get).toHaveBeenCalledTimes(2);
  });

  test('a first load that failed is repeated on return, and not before', async () => {
    const browser = page();
    const { cache, api } = usersCache(QUIET);
    await browser[set](false);
    api.get.mockRejectedValueOnce(httpError(503));
    const watch = await shown(cache.watch(1));
    await pass(60 * SECOND);
    expect(watch.getSnapshot().status).toBe('error');
    await browser[set](true);
    expect(watch.getSnapshot().status).toBe('ready');
  });
});

test('refetchOnFocus asks once for each return, however many watch, and others ask nothing', async () => {
  const browser = page();
  const { cache, api } = usersCache();
  for (const key of [1, 1]) await shown(cache.watch(key, { refetchOnFocus: true }));
  await shown(cache.watch(2));
  api.get.mockClear();
  await browser.setVisible(false);
  await browser.setVisible(true);
  expect(api.get).toHaveBeenCalledOnce();
});

test('the last watch to end takes its listeners off the page', () => {
  const { window } = page();
  const [added, removed] = [vi.spyOn(window, 'addEventListener'), vi.spyOn(window, 'removeEventListener')];
  usersCache().cache.watch(1).subscribe(vi.fn())();
  expect(removed.mock.calls).toEqual(added.mock.calls);
  expect(added).toHaveBeenCalled();
});

test('refetchInterval polls fresh data, once for all the watches of a key', async () => {
  const values = valueCache();
  let count = 0;
  const watch = () => shown(values.watch('a', async () => ++count, { refetchInterval: '1s', ttl: '1h' }));
  const watches = [await watch(), await watch()];
  await pass(3.5 * SECOND);
  expect(watches.map((each) => each.getSnapshot().data)).toEqual([4, 4]);
});

test('bad options are refused by name', () => {
  const { cache } = usersCache();
  expect(() => cache.watch(1, { refetchInterval: 0 })).toThrow('refetchInterval');
  expect(() => cache.watchQuery({}, [], { refetchOnFokus: true } as never)).toThrow('refetchOnFocus');
  expect([1, 2].map(cache.watch)).toHaveLength(2);
});

describe('a reset', () => {
  test.each(['before', 'after'])(
    'on each 401, %s its error lands, starts no loop, and a login heals',
    async (when) => {
      const { cache, users, api } = usersCache(QUIET);
      const refuse = (delay: number) => async () => {
        await after(delay);
        if (when === 'before') void users.reset();
        else setTimeout(users.reset, 400);
        throw httpError(401);
      };
      api.get.mockImplementation(refuse(20));
      api.all.mockImplementation(refuse(700));
      const watches = [await shown(cache.watch(1)), await shown(cache.watchQuery())];
      await pass(300 * SECOND);
      expect(api.get.mock.calls.length + api.all.mock.calls.length).toBeLessThan(20);
      expect(watches.map((watch) => watch.getSnapshot().status)).toEqual(['error', 'error']);
      for (const method of [api.get, api.all]) method.mockReset();
      await users.reset();
      await pass();
      expect(watches.map((watch) => watch.getSnapshot().status)).toEqual(['ready', 'ready']);
    },
  );

  test('by a loader that then answers is repeated with backoff', async () => {
    const values = valueCache();
    const loader = vi.fn(async () => (await after(10), await values.clear(), null));
    await shown(values.watch('me', loader));
    await pass(60 * SECOND);
    expect(loader.mock.calls.length).toBeLessThan(20);
  });

  const wakers: Record<string, (watch: Watch<unknown>, cache: { invalidate(key: 1): unknown }) => unknown> = {
    refreshed: (watch) => watch.refresh(),
    'subscribed anew': (watch) => watch.subscribe(() => {}),
    invalidated: (_, cache) => cache.invalidate(1),
  };

  test.each(Object.keys(wakers))(
    'with reload: false stills the watches of every tab until %s',
    async (name) => {
      const browser = page();
      const [{ tier }, server] = [sharedTier(), createServer(USERS)];
      const [here, there] = [1, 2].map(() => usersCache({ ttl: SECOND, tiers: [tier] }, server));
      const options = { refetchInterval: SECOND, refetchOnFocus: true };
      const watches = [await shown(here.cache.watch(1, options)), await shown(there.cache.watch(1, options))];
      server.api.get.mockClear();
      await here.users.reset({ reload: false });
      await browser.setVisible(true);
      await pass(60 * SECOND);
      expect(server.api.get).not.toHaveBeenCalled();
      for (const watch of watches)
        expect(watch.getSnapshot()).toMatchObject({ data: undefined, isFetching: false });
      await wakers[name](watches[1], there.cache);
      await pass();
      expect(watches[1].getSnapshot().data).toEqual(USERS[0]);
    },
  );
});

describe('its own writes', () => {
  test('a remove shows at once in the item and its lists, and the item asks for nothing', async () => {
    const { cache, users, api } = usersCache();
    const [list, item] = [await shown(cache.watchQuery()), await shown(cache.watch(1))];
    hold(api.all);
    await users.remove(1);
    await pass();
    expect(item.getSnapshot()).toMatchObject({ status: 'ready', data: null, previous: undefined });
    expect(namesOf(list.getSnapshot().data!)).toEqual(['Bo', 'Cy']);
    expect(api.get).not.toHaveBeenCalled();
  });

  test('a remove that overlapped a create does not pass for the last word', async () => {
    const { cache, users, api } = usersCache();
    const item = await shown(cache.watch(1));
    const removal = hold(api.remove);
    void users.remove(1);
    await users.create({ name: 'again' }, { key: 1 });
    await removal.release();
    expect(item.getSnapshot().data?.name).toBe('again');
  });

  test.each([{}, { listsFillItems: false }, { immutable: true }, limitedTo(1)])(
    'no listener finds a list at odds with the item, under %j',
    async (options) => {
      const { cache, users, api } = usersCache({ ...options, logger: {} });
      const [item, list] = [await shown(cache.watch(1)), await shown(cache.watchQuery())];
      const before = list.getSnapshot().data!;
      const pairs = new Set<string>();
      item.subscribe(({ data }) => pairs.add(`${data?.name} ${list.getSnapshot().data![0].name}`));
      const reload = hold(api.all);
      await users.update(1, { name: 'v2' });
      await reload.release();
      expect([...pairs]).toEqual(['Ada Ada', 'v2 v2']);
      expect(list.getSnapshot().data!.map((row) => before.includes(row))).toEqual([false, true, true]);
    },
  );

  test('under listFields a list shows an edit with no request, and reloads for one in another tab', async () => {
    const [{ tier }, server] = [sharedTier(), createServer(USERS)];
    const [here, there] = [1, 2].map(() => usersCache({ listFields: ['active'], tiers: [tier] }, server));
    const list = await shown(here.cache.watchQuery({ active: true }));
    await here.users.update(1, { name: 'v2' });
    expect(list.getSnapshot()).toMatchObject({
      data: [{ name: 'v2' }, {}],
      isStale: false,
      isFetching: false,
    });
    await there.users.get(2);
    await there.users.update(2, { name: 'v3' });
    await pass();
    expect(namesOf(list.getSnapshot().data!)).toEqual(['v2', 'v3']);
    expect(server.api.all).toHaveBeenCalledOnce();
  });

  test('instances under idField, in an envelope, keep their objects', async () => {
    class Todo {
      id = 0;
      title = '';
    }
    const titles = ['a', 'b'];
    const todo = (id: number) => Object.assign(new Todo(), { id, title: titles[id] });
    const api = {
      all: async () => ({ items: [todo(0), todo(1)], metadata: { total: 2 } }),
      update: async (id: number, { title }: Partial<Todo>) => ((titles[id] = title!), todo(id)),
    };
    const cache = owned(createCache(api, 'todo', { idField: 'id' }));
    const list = await shown(cache.watchQuery());
    const kept = list.getSnapshot().data!.items[1];
    await cache.operations.update(0, { title: 'c' });
    const { data } = list.getSnapshot();
    expect(data!.items[0].title).toBe('c');
    await pass();
    expect(list.getSnapshot().data).toBe(data);
    expect(data!.items[1]).toBe(kept);
  });
});

test('the rows of a value keep their objects when they move', async () => {
  const values = valueCache();
  await values.set('a', { rows: [{ id: 1 }, { id: 2 }] });
  const watch = await shown(values.watch<{ rows: object[] }>('a'));
  const { rows } = watch.getSnapshot().data!;
  await values.set('a', { rows: [{ id: 0 }, { id: 1 }, { id: 2 }] });
  expect(watch.getSnapshot().data!.rows.map((row) => rows.indexOf(row))).toEqual([-1, 0, 1]);
});

test('rows that differ in private fields alone are not taken for equal', async () => {
  class Secret {
    id = 1;
    #text;
    constructor(text: string) {
      this.#text = text;
    }
    get text() {
      return this.#text;
    }
  }
  const values = valueCache();
  const watch = await shown(values.watch('a', () => [new Secret('old')]));
  await values.set('a', [new Secret('new')]);
  expect(watch.getSnapshot().data![0].text).toBe('new');
});

test('lists whose rows change at each read cost one request each, in whatever order they answer', async () => {
  const { cache, api } = usersCache();
  let tick = 0;
  api.all.mockImplementation(async () => {
    const rows = USERS.map((row) => ({ ...row, seenAt: ++tick }));
    await after(100 - tick);
    return rows;
  });
  const lists = await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map((v) => shown(cache.watchQuery({ v }))));
  await pass(10 * SECOND);
  expect(api.all).toHaveBeenCalledTimes(8);
  for (const list of lists) expect(list.getSnapshot()).toMatchObject({ status: 'ready', isStale: false });
});

test('a watch that is overtaken again and again keeps two loads running', async () => {
  const { cache, api } = usersCache();
  api.all.mockImplementation(async () => (await after(SECOND), USERS));
  const watch = await shown(cache.watchQuery());
  for (let count = 0; count < 50; count++) await Promise.all([cache.invalidate(1), pass(10)]);
  expect(api.all).toHaveBeenCalledTimes(2);
  await pass(3 * SECOND);
  expect(watch.getSnapshot()).toMatchObject({ data: USERS, isStale: false });
});

test.each([
  ['other', 1],
  ['own', 2],
])('a load whose tags are not known yet, and the tag %s, make %i calls', async (tag, calls) => {
  const values = valueCache();
  const loader = vi.fn(async () => 1);
  const load = hold(loader);
  await shown(values.watch('a', loader, { tags: () => ['own'] }));
  await values.invalidate({ tag });
  await load.release();
  expect(loader).toHaveBeenCalledTimes(calls);
});

test('a watch with no listener, whose refresh fails after a reset, has lost its data', async () => {
  const { cache, users, api } = usersCache(QUIET);
  await users.get(1);
  const watch = cache.watch(1);
  const load = hold(api.get);
  void watch.refresh();
  await users.reset();
  await load.fail(httpError(401));
  expect(watch.getSnapshot()).toMatchObject({ status: 'error', data: undefined, previous: undefined });
});

test('refetchInterval: false never polls', async () => {
  const { cache, api } = usersCache();
  await shown(cache.watch(1, { refetchInterval: false }));
  await pass(3600 * SECOND);
  expect(api.get).toHaveBeenCalledTimes(1);
});

test('a mutate that began before a clear with reload: false leaves its watch paused, and a later one wakes it', async () => {
  const [values, load] = [valueCache(), vi.fn(async () => 'data')];
  const watch = await shown(values.watch('a', load));
  let answer;
  const earlier = values.mutate('a', () => new Promise((resolve) => (answer = resolve)));
  await values.clear({ reload: false });
  await pass(SECOND);
  answer();
  await earlier;
  await pass();
  expect([watch.getSnapshot().data, load.mock.calls.length]).toEqual([undefined, 1]);
  await values.mutate('a', async () => {});
  await pass();
  expect(watch.getSnapshot().data).toBe('data');
});
