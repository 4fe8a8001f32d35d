import { createPItemApi } from 'cachework/http';
import { describe, expect, it } from 'vitest';
import { start } from './clients.ts';
import { json, raw } from './server.ts';

const key = { kt: 'user', pk: 7 };
const ada = { id: 7, name: 'Ada' };
const keyed = { ...ada, key };
const empty = raw('', 204);

describe('items', () => {
  it.each([
    ['bare', json(ada), keyed],
    ['in an envelope', json({ success: true, data: ada }), keyed],
    ['after a byte-order mark', raw(`\ufeff${JSON.stringify(ada)}`), keyed],
    ['with its own key', json({ key, name: 'Ada' }), { key, name: 'Ada' }],
    ['without its id', json({ name: 'Ada' }), { key, name: 'Ada' }],
    [
      'with fields like an envelope',
      json({ id: 7, success: false, data: 1 }),
      { id: 7, success: false, data: 1, key },
    ],
    ['as null', json({ success: true, data: null }), null],
    ['as { found: false }', json({ found: false }), null],
    ['as absent from an index', json({ _index: 'users', _id: '7', found: false }), null],
    ['as absent beside an empty place', json({ exists: false, user: null }), null],
    ['with a field named found', json({ name: 'Keys', found: false }), { key, name: 'Keys', found: false }],
    [
      'that is pending',
      json({ status: 'pending', taskId: 3, total: 9 }),
      { key, status: 'pending', taskId: 3, total: 9 },
    ],
    ['as an empty 204', empty, null],
  ])('reads one %s', async (_, handler, item) => {
    const { users } = await start(handler);
    expect(await users.get(7)).toEqual(item);
  });

  it.each([
    { status: 'pending', jobId: 42 },
    { state: 'IN_PROGRESS', task_id: 'a1', status_url: '/tasks/a1' },
  ])('does not take the job %j for one', async (body) => {
    const { users } = await start(json(body));
    await expect(users.get(7)).rejects.toMatchObject({ code: 'PARSE_ERROR' });
  });

  it('decodes a character that is split between chunks', async () => {
    const bytes = new TextEncoder().encode('{"id":7,"name":"😀"}');
    const fetch = async () =>
      new Response(ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte))));
    expect(await createPItemApi('user', 'users', { baseUrl: '', fetch }).get(7)).toMatchObject({
      name: '😀',
    });
  });

  it.each(['_id', 'key'])('takes the id from the field %s', async (idField) => {
    const { users } = await start(json([{ [idField]: 'a' }]), { idField });
    expect(await users.all()).toMatchObject([{ key: { kt: 'user', pk: 'a' } }]);
  });

  it('turns event times, and nothing else, into dates', async () => {
    const at = '2020-01-02T03:04:05.000Z';
    const events = {
      created: { at, by: key },
      updated: { at: 5 },
      deleted: { at: null },
      odd: { at: 'soon' },
      none: null,
    };
    const { users } = await start(json({ id: 7, at, events }));
    const revived = { ...events, created: { at: new Date(at), by: key }, updated: { at: new Date(5) } };
    expect(await users.get(7)).toEqual({ id: 7, key, at, events: revived });
  });

  it.each([
    [[{ name: 'Ada' }], /no "key" and no "id"/],
    [[{ id: 7, key: 'PROJ' }], /reserved/],
    [[{ key: { kt: 'team', pk: 7 } }], /key cannot be worked out/],
    [[{ id: 2 ** 60 }], /must come as a string/],
    [[7], /where an item should be/],
    [{ warnings: [] }, /where an array/],
  ])('refuses the list %j', async (body, message) => {
    const { users, requests } = await start(json(body));
    await expect(users.all()).rejects.toMatchObject({
      code: 'PARSE_ERROR',
      message: expect.stringMatching(message),
    });
    expect(requests).toHaveLength(1);
  });

  it('needs keys from the server when the path does not name every parent', async () => {
    const postKey = { kt: 'post', pk: 9, loc: [{ kt: 'user', lk: 7 }] };
    const { posts } = await start([json([{ key: postKey }]), json([{ id: 9 }])]);
    expect(await posts.all()).toEqual([{ key: postKey }]);
    await expect(posts.all()).rejects.toMatchObject({ code: 'PARSE_ERROR' });
  });
});

describe('lists', () => {
  const metadata = { total: 9, returned: 1, offset: 4, hasMore: true, next: 'abc' };

  it.each([[[ada]], [{ items: [ada], metadata }], [{ success: true, data: { items: [ada], metadata } }]])(
    'gives %j as an array',
    async (body) => {
      const { users } = await start(json(body));
      expect(await users.all({ limit: 1 })).toEqual([keyed]);
      expect(await users.find('any', {}, [], { limit: 1 })).toEqual([keyed]);
      expect(await users.one()).toEqual(keyed);
      expect(await users.findOne('any')).toEqual(keyed);
    },
  );

  it("keeps the server's metadata, and works out what is missing", async () => {
    const { pagedUsers } = await start([json({ items: [ada], metadata }), json([ada])]);
    expect(await pagedUsers.all()).toEqual({ items: [keyed], metadata });
    expect((await pagedUsers.all()).metadata).toEqual({ total: 1, returned: 1, offset: 0, hasMore: false });
    const full = await pagedUsers.find('any', {}, [], { limit: 1, offset: 2 });
    expect(full.metadata).toEqual({ total: 3, returned: 1, offset: 2, hasMore: true });
  });

  it('takes an empty 204 as an empty list', async () => {
    const { users } = await start(empty);
    expect(await users.all()).toEqual([]);
  });

  it.each([
    [json(ada), keyed],
    [json({ id: 7, items: [1] }), { id: 7, items: [1], key }],
    [json([]), null],
    [json(null), null],
    [json({}, 404), null],
  ])("reads findOne's reply (%#)", async (handler, item) => {
    const { users } = await start(handler);
    expect(await users.findOne('any')).toEqual(item);
  });
});

describe('writes', () => {
  const acknowledgements = [empty, json({ success: true }), raw('OK', 200, { 'content-type': 'text/plain' })];

  it.each(acknowledgements)('reads the item back after a bare acknowledgement (%#)', async (acknowledge) => {
    const { users, lines } = await start([acknowledge, json(ada), acknowledge]);
    expect(await users.update(7, { name: 'Ada' })).toEqual(keyed);
    expect(await users.remove(7)).toBeUndefined();
    expect(lines()).toEqual(['PATCH /users/7', 'GET /users/7', 'DELETE /users/7']);
  });

  it("takes a new item's id from Location, and says so when there is none", async () => {
    const { users, lines } = await start([
      raw('', 201, { location: '/v2/users/a%20b?new=1' }),
      json({ id: 'a b' }),
      empty,
    ]);
    expect(await users.create({})).toMatchObject({ key: { pk: 'a b' } });
    await expect(users.create({})).rejects.toThrow(/may have been created/);
    expect(lines()).toEqual(['POST /users', 'GET /users/a%20b', 'POST /users']);
  });

  it('gives back a removed item', async () => {
    const { users } = await start(json(ada));
    expect(await users.remove(7)).toEqual(keyed);
  });

  it("gives an action's result no key, and revives the dates of items that have one", async () => {
    const item = { key, events: { updated: { at: new Date(5) } } };
    const { users } = await start([json({ success: true, data: { id: 7 } }), json([[item], [key]]), empty]);
    expect(await users.action(7, 'invoice')).toEqual({ id: 7 });
    expect(await users.allAction('touch')).toEqual([[item], [key]]);
    expect(await users.action(7, 'ping')).toBeUndefined();
  });
});

it(`takes a list's metadata from its envelope`, async () => {
  const { pagedUsers } = await start(json({ success: true, data: [ada], metadata: { total: 50 } }));
  expect((await pagedUsers.all()).metadata).toMatchObject({ total: 50, hasMore: true });
});

it('takes a word for the acknowledgement of a write, and not a page, though both are called HTML', async () => {
  const asHtml = (body: string) => raw(body, 200, { 'content-type': 'text/html' });
  const { users } = await start([asHtml('Deleted'), asHtml('<html>Log in</html>')]);
  expect(await users.remove(7)).toBeUndefined();
  await expect(users.remove(7)).rejects.toMatchObject({ code: 'PARSE_ERROR' });
});

it('creates a contained item that has an id at the place that its key names', async () => {
  const { posts, lines } = await start(json({ id: 9 }));
  await posts.create({ id: 9, key: { kt: 'post', pk: 9, loc: [{ kt: 'user', lk: 7 }] } });
  expect(lines()).toEqual(['POST /users/7/posts']);
});

it('takes a bare key in a body for the id, and refuses one that is not', async () => {
  const { users, requests } = await start(json(ada));
  await users.create({ key: 7, name: 'Ada' });
  await expect(users.update(7, { key: 'other' })).rejects.toMatchObject({ code: 'INVALID_KEY' });
  expect(requests.map(({ body }) => body)).toEqual([ada]);
});
