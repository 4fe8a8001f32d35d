import { describe, expect, test, vi } from 'vitest';
import { createCache } from 'cachework';
import * as lean from 'cachework/lean';
import {
  createServer,
  hold,
  httpError,
  namesOf,
  owned,
  pass,
  SECOND,
  sharedTier,
  useFakeClock,
  user,
  usersCache,
  valueCache,
  type Options,
  type Row,
} from './support.ts';
import { shown, trail } from './views.ts';

useFakeClock();

describe('pages of entities', () => {
  const text = (pages: Row[][] | undefined) => pages?.map((rows) => namesOf(rows).join('')).join(' ');

  async function paged(options?: Options) {
    const setup = usersCache(options, createServer([...'abcde'].map((name, index) => user(index + 1, name))));
    const open = () => setup.cache.watchPages({}, [], { limit: 2 });
    const watch = await shown(open());
    return { ...setup, open, watch, now: () => text(watch.getSnapshot().data) };
  }

  test('each loadMore costs one request, until a page is short', async () => {
    const { api, watch, now } = await paged();
    const [first] = watch.getSnapshot().data!;
    await Promise.all([watch.loadMore(), watch.loadMore()]);
    expect([now(), watch.getSnapshot().hasMore]).toEqual(['ab cd', true]);
    await watch.loadMore();
    await watch.loadMore();
    expect([now(), watch.getSnapshot().hasMore]).toEqual(['ab cd e', false]);
    expect(api.all.mock.calls.map((call) => call[2]?.offset)).toEqual([0, 2, 4]);
    expect(watch.getSnapshot().data![0]).toBe(first);
  });

  test('a page that lands does not undo an update to rows that memory has no room for', async () => {
    const { users, api, watch, now } = await paged({
      maxQueries: 0,
      listsFillItems: false,
      listFields: ['active'],
    });
    await users.get(1);
    const page = hold(api.all);
    void watch.loadMore();
    await pass();
    await users.update(1, { name: 'A' });
    await page.release();
    expect(now()).toBe('Ab cd');
  });

  test('a new watch shows the cached pages before anyone subscribes', async () => {
    const { users, api, watch, open } = await paged();
    await watch.loadMore();
    expect(text(open().getSnapshot().data)).toBe('ab cd');
    await users.all({}, [], { limit: 2 });
    expect(api.all).toHaveBeenCalledTimes(2);
  });

  test('a reload replaces all pages at once', async () => {
    const { users, watch } = await paged();
    await watch.loadMore();
    const seen = trail(watch, text);
    await users.remove(1);
    await pass();
    expect(seen).toEqual(['ab cd', 'b cd', 'bc de']);
  });

  test('when the first page expires, the later ones are reloaded with it', async () => {
    const { api, watch, now } = await paged({ ttl: 10 * SECOND });
    await pass(5 * SECOND);
    await watch.loadMore();
    await api.remove(user(1).key);
    await pass(6 * SECOND);
    expect(now()).toBe('bc de');
  });

  test('refresh asks for each page once', async () => {
    const { api, put, watch } = await paged();
    await watch.loadMore();
    const seen = trail(watch, text);
    for (const row of [user(1, 'A'), user(3, 'C')]) put(row);
    await watch.refresh();
    await pass();
    expect(seen).toEqual(['ab cd', 'Ab Cd']);
    expect(api.all).toHaveBeenCalledTimes(4);
  });

  test('a row that has moved to the next page shows once, and paging goes on after an edit', async () => {
    const { users, api, watch, now } = await paged({ listFields: ['active'] });
    api.all.mockResolvedValueOnce([user(2, 'b'), user(3, 'c')]);
    await watch.loadMore();
    await users.update(1, { name: 'A' });
    expect([now(), watch.getSnapshot().hasMore]).toEqual(['Ab c', true]);
    await watch.loadMore();
    expect(now()).toBe('Ab c de');
  });

  test('a loadMore that a write overtakes still adds its page', async () => {
    const { users, api, watch, now } = await paged();
    const page = hold(api.all);
    const adding = watch.loadMore();
    await users.update(3, { name: 'C' });
    await page.release();
    await adding;
    expect(now()).toBe('ab Cd');
  });

  test('a page that fails leaves the others on show, and is tried again', async () => {
    const { api, watch, now } = await paged({ maxRetries: 0 });
    api.all.mockRejectedValueOnce(httpError(503));
    await watch.loadMore();
    expect([now(), watch.getSnapshot().status]).toEqual(['ab', 'error']);
    await pass(2 * SECOND);
    expect([now(), watch.getSnapshot().status]).toEqual(['ab cd', 'ready']);
  });

  test('a reset goes back to one page', async () => {
    const { users, watch, now } = await paged();
    await watch.loadMore();
    await users.reset();
    await pass();
    expect(now()).toBe('ab');
  });

  test.each([
    ['a write', 'ab Cd', () => {}],
    ['five minutes', 'ab', () => pass(301 * SECOND)],
    ['a reset', 'ab', (users: { reset(): unknown }) => users.reset()],
  ])('after %s, a list that left the screen comes back as %j', async (_, expected, meanwhile) => {
    const { cache, users } = usersCache({}, createServer([...'abcde'].map((name, at) => user(at + 1, name))));
    const open = () => cache.watchPages({}, [], { limit: 2 });
    const watch = open();
    const leave = watch.subscribe(() => {});
    await pass();
    await watch.loadMore();
    leave();
    await users.update(3, { name: 'C' });
    await meanwhile(users);
    // As StrictMode does.
    open().subscribe(() => {})();
    const seen = trail(open(), text);
    await pass();
    expect(seen).toEqual([undefined, expected]);
  });

  test('an optimistic create leaves each watch of the list its own length, and counts once', async () => {
    const { cache, users, api } = usersCache(
      {},
      createServer([...'abcde'].map((name, at) => user(at + 1, name))),
    );
    const top = await shown(cache.watchQuery({}, [], { limit: 2 }));
    const watch = await shown(cache.watchPages({}, [], { limit: 2 }));
    await watch.loadMore();
    const seen = trail(watch, text);
    const write = hold(api.create);
    void users.create({}, { optimistic: (rows) => [user(0, 'z'), ...rows] });
    await watch.loadMore();
    expect(text([top.getSnapshot().data!])).toBe('zab');
    await write.release();
    expect(seen.slice(0, 3)).toEqual(['ab cd', 'zab cd', 'zab cd ']);
    expect(seen.at(-1)).toBe('ab cd enew');
  });

  test('optimistic changes show once, on the right page', async () => {
    const { users, api, watch, now } = await paged();
    await watch.loadMore();
    for (const method of [api.create, api.update, api.remove]) hold(method);
    void users.create({}, { optimistic: (rows) => [user(0, 'z'), ...rows] });
    void users.update(3, { name: 'C' }, { optimistic: true });
    void users.remove(4, { optimistic: true });
    expect([now(), watch.getSnapshot().hasMore]).toEqual(['zab C', true]);
  });

  test.each([{ total: 2 }, { hasMore: false }])(
    'an envelope with %j ends on a full page',
    async (metadata) => {
      const cache = owned(
        createCache({ all: async () => ({ items: [user(1), user(2)], metadata }) }, 'user'),
      );
      const watch = await shown(cache.watchPages({}, [], { limit: 2 }));
      expect(watch.getSnapshot()).toMatchObject({ data: [{ metadata }], hasMore: false });
    },
  );
});

describe('pages of values', () => {
  function feed() {
    const server = { version: 1 };
    const loadPage = vi.fn(async (cursor: number = 0) => ({ cursor, version: server.version }));
    const next = ({ cursor }: { cursor: number }) => (cursor < 2 ? cursor + 1 : null);
    const open = (values: ReturnType<typeof valueCache>) =>
      values.watchPages('feed', loadPage, { next, tags: ['posts'] });
    return { server, loadPage, open };
  }
  const versions = (pages: { version: number }[] | undefined) =>
    pages?.map(({ version }) => version).join('');

  test('follow the cursor, and are replaced all at once', async () => {
    const [values, { server, loadPage, open }] = [valueCache(), feed()];
    const watch = await shown(open(values));
    const seen = trail(watch, versions);
    for (let count = 0; count < 3; count++) await watch.loadMore();
    expect(loadPage.mock.calls.map(([cursor]) => cursor)).toEqual([undefined, 1, 2]);
    expect([watch.getSnapshot().hasMore, versions(open(values).getSnapshot().data)]).toEqual([false, '111']);
    server.version = 2;
    await values.invalidate({ tag: 'posts' });
    await pass();
    expect(seen).toEqual(['1', '11', '111', '222']);
  });

  test('do not keep old pages that were invalidated during loadMore', async () => {
    const [values, { server, loadPage, open }] = [valueCache(), feed()];
    const watch = await shown(open(values));
    const page = hold(loadPage);
    void watch.loadMore();
    server.version = 2;
    await values.invalidate('feed');
    await page.release();
    expect([versions(watch.getSnapshot().data), versions(values.peek('feed') as never)]).toEqual([
      '22',
      '22',
    ]);
  });

  test('get no more time from loadMore', async () => {
    const [values, { server, open }] = [valueCache({ ttl: 10 * SECOND }), feed()];
    const watch = await shown(open(values));
    await pass(9 * SECOND);
    await watch.loadMore();
    server.version = 2;
    await pass(2 * SECOND);
    expect(versions(watch.getSnapshot().data)).toBe('22');
  });

  test('do not shrink to what another tab has stored', async () => {
    const [{ tier }, { server, loadPage, open }] = [sharedTier(), feed()];
    const [here, there] = [1, 2].map(() => valueCache({ namespace: 'test', tiers: [tier] }));
    const [short, long] = [await shown(open(here)), await shown(open(there))];
    await long.loadMore();
    server.version = 2;
    await short.refresh();
    await pass(60 * SECOND);
    expect([short, long].map((watch) => versions(watch.getSnapshot().data))).toEqual(['2', '22']);
    expect(loadPage).toHaveBeenCalledTimes(4);
  });
});

test('watchPages names what it lacks', () => {
  const { cache, api } = usersCache();
  expect(() => cache.watchPages({}, [], {} as never)).toThrow('limit');
  expect(() => valueCache().watchPages('a', () => 1, {} as never)).toThrow('next');
  expect(() => owned(lean.createCache(api, 'user')).watchPages({}, [], { limit: 1 })).toThrow('withPages');
});
