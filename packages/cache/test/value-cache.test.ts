import { describe, expect, test, vi } from 'vitest';
import {
  diskTier,
  hold,
  httpError,
  jump,
  outcomeOf,
  pass,
  record,
  SECOND,
  useFakeClock,
  valueCache,
} from './support.ts';

useFakeClock();

/** A loader that answers 1, then 2, and so on. */
function counter() {
  let count = 0;
  return vi.fn(async () => ++count);
}

describe('values', () => {
  test.each([0, false, '', null, NaN])('%j is loaded once', async (value) => {
    const [values, load] = [valueCache(), vi.fn(async () => value)];
    expect([await values.get(0, load), await values.get(0, load), values.peek(0)]).toEqual([
      value,
      value,
      value,
    ]);
    expect([load.mock.calls.length, values.has(0)]).toEqual([1, true]);
  });

  test('undefined is absent, and is never stored', async () => {
    const values = valueCache();
    expect([await values.get('a'), await values.get('a', async () => undefined)]).toEqual([
      undefined,
      undefined,
    ]);
    expect([values.peek('a'), values.has('a'), values.entries()]).toEqual([undefined, false, []]);
  });

  test(`a loader's 404 is an error like any other`, async () => {
    const error = httpError(404);
    await expect(valueCache().get('a', () => Promise.reject(error))).rejects.toBe(error);
  });

  test('are set, deleted and cleared, with events under the keys as they were given', async () => {
    const values = valueCache();
    const events = record(values, 'item_set', 'item_removed', 'cache_cleared');
    await values.set(['a', 1], 'first');
    await values.set('7', 'second');
    await values.delete(['a', 1]);
    expect([await values.get(['a', 1]), await values.get('7')]).toEqual([undefined, 'second']);
    await values.clear();
    expect(values.has('7')).toBe(false);
    expect(events).toMatchObject([
      { type: 'item_set', key: ['a', 1], item: 'first' },
      { type: 'item_set', key: '7' },
      { type: 'item_removed', key: ['a', 1], previousItem: 'first' },
      { type: 'cache_cleared' },
    ]);
  });

  test('a Date and a string that looks like one each come back from a tier as they were', async () => {
    const options = { namespace: 'app', tiers: [diskTier().tier] };
    const value = { date: new Date(0), text: new Date(0).toISOString() };
    await valueCache(options).set(['a', 1], value);
    expect(await valueCache(options).get(['a', 1])).toStrictEqual(value);
  });

  test('at most 10,000 are kept, by the adaptive policy, unless told otherwise', () => {
    const values = valueCache();
    expect([values.getStats().maxItems, values.getCacheInfo().evictionPolicy]).toEqual([10_000, 'adaptive']);
    expect(valueCache({ memoryConfig: { maxItems: 5 } }).getStats().maxItems).toBe(5);
  });
});

describe('keys', () => {
  test('that are unlike never collide, near or in a tier', async () => {
    const keys = [
      7,
      '7',
      [7],
      ['7'],
      [[7]],
      '[7,]',
      '[7]',
      { 0: 7 },
      [1, 2],
      [2, 1],
      '',
      [],
      {},
      -1,
      '-1',
      1.5,
      '1.5',
      '__proto__',
      [new Date(0)],
      [0],
      [null],
    ];
    const options = { namespace: 'app', tiers: [diskTier().tier] };
    const values = valueCache(options);
    for (const [position, key] of keys.entries()) await values.set(key, position);
    expect(keys.map((key) => values.peek(key))).toEqual([...keys.keys()]);
    expect(values.entries().map(({ key }) => key)).toEqual(keys);
    const restarted = valueCache(options);
    expect(await Promise.all(keys.map((key) => restarted.get(key)))).toEqual([...keys.keys()]);
  });

  test('are the same in any property order', async () => {
    const values = valueCache();
    await values.set(['search', { q: 'a', page: 1 }], 'found');
    expect(values.peek(['search', { page: 1, q: 'a' }])).toBe('found');
  });

  test.each([
    [['a', { onDone() {} }], '[1].onDone is a function'],
    [{ at: new AbortController() }, '.at is an instance of AbortController'],
    [Array.from({ length: 65 }).reduce((inner) => [inner], 0), '64'],
    ['x'.repeat(1_100_000), 'over the limit'],
    [undefined, 'key'],
  ])('are refused when they cannot be told apart or are too large (%#)', async (key, message) => {
    const load = counter();
    const expected = { code: 'INVALID_KEY', message: expect.stringContaining(message) };
    await expect(valueCache().get(key as never, load)).rejects.toMatchObject(expected);
    expect(load).not.toHaveBeenCalled();
  });
});

describe('a loader', () => {
  test('that is registered serves get, prefetch and watch, with its options', async () => {
    const values = valueCache();
    values.register('a', counter(), { ttl: SECOND, tags: ['t'] });
    await values.prefetch('a');
    expect(values.peek('a')).toBe(1);
    jump(SECOND);
    expect(await values.get('a')).toBe(2);
    const watch = values.watch('a');
    watch.subscribe(() => {});
    await values.invalidate({ tag: 't' });
    await pass();
    expect(watch.getSnapshot()).toMatchObject({ data: 3, previous: 2, isStale: false });
  });

  test('that throws at once rejects the read, and not a prefetch', async () => {
    const [values, load] = [valueCache(), () => JSON.parse('{')];
    await expect(values.get('a', load)).rejects.toThrow(SyntaxError);
    await values.prefetch('a', load);
    expect(await values.get('a', counter())).toBe(1);
  });

  test('that asks for its own key gets an error', async () => {
    const values = valueCache();
    const load = (): Promise<unknown> => values.get('a', load);
    await expect(values.get('a', load)).rejects.toMatchObject({ code: 'LOAD_CYCLE' });
  });

  test('that asks for its own key after an await does not hang for ever', async () => {
    const values = valueCache();
    const settled = vi.fn();
    const load = () => Promise.resolve().then(() => values.get('a', async () => 'inner'));
    void outcomeOf(values.get('a', load)).then(settled);
    await pass(120 * SECOND);
    expect(settled).toHaveBeenCalled();
  });

  test('may ask for other keys', async () => {
    const values = valueCache();
    expect(await values.get('a', async () => 1 + (await values.get('b', counter())))).toBe(2);
  });
});

describe('options of one call', () => {
  test(`override the cache's lifetime and windows`, async () => {
    const [values, load] = [valueCache({ ttl: 60 * SECOND }), counter()];
    const read = () =>
      values.get('a', load, { ttl: (count) => count * SECOND, staleWhileRevalidate: SECOND });
    await read();
    await pass(SECOND);
    expect(await read()).toBe(1);
    await pass(SECOND);
    expect(await read()).toBe(2);
    await pass(2 * SECOND);
    expect(await read()).toBe(3);
  });

  test('set retries and the fallback', async () => {
    const [values, load] = [valueCache(), counter()];
    const read = () =>
      values.get('a', load, { ttl: SECOND, staleIfError: SECOND, maxRetries: 1, retryDelay: 0 });
    await read();
    await pass(SECOND);
    load.mockRejectedValue(httpError(503));
    expect([await read(), load.mock.calls.length]).toEqual([1, 3]);
  });

  test('keep a value out with shouldCache', async () => {
    const [values, load] = [valueCache(), counter()];
    const shouldCache = (count: number) => count !== 2;
    await values.get('a', load, { shouldCache });
    expect(values.peek('a')).toBe(1);
    expect(await values.get('a', load, { shouldCache, refresh: true })).toBe(2);
    expect(values.peek('a')).not.toBe(2);
  });

  test.each([{ ttl: 0 }, { tags: 'a' }, { tags: [1] }, { tag: ['a'] }])(
    'are refused when they are %j',
    async (options) => {
      const values = valueCache();
      await values.set('a', 'kept');
      await expect(values.get('b', counter(), options as never)).rejects.toMatchObject({
        code: 'INVALID_OPTION',
      });
      await expect(values.set('a', 1, options as never)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
      expect(values.peek('a')).toBe('kept');
    },
  );
});

describe.each(['invalidate', 'expire'] as const)('%s', (act) => {
  const KEYS = ['user:1', 'user:2', 'users', '12', 12, ['user', 1], ['user', 12], ['users'], { user: 1 }];
  const tags = (key: unknown) => (Array.isArray(key) ? ['array'] : []);

  describe.each([
    ['user:1', ['user:1']],
    [12, [12]],
    [['user', 1], [['user', 1]]],
    [{ key: { user: 1 } }, [{ user: 1 }]],
    [{ tag: 'array' }, [['user', 1], ['user', 12], ['users']]],
    [{ prefix: 'user:' }, ['user:1', 'user:2']],
    [{ prefix: '1' }, ['12']],
    [
      { prefix: ['user'] },
      [
        ['user', 1],
        ['user', 12],
      ],
    ],
    [{ prefix: ['user', 1] }, [['user', 1]]],
    [/[12]$/g, ['user:1', 'user:2', '12']],
    [{ all: true as const }, KEYS],
  ])('of %o', (target, reached) => {
    test('reaches just those keys, near and in a tier', async () => {
      const options = { namespace: 'app', tiers: [diskTier().tier] };
      const values = valueCache(options);
      for (const key of KEYS) await values.set(key, 1, { tags: tags(key) });
      await values[act](target);
      expect(KEYS.filter((key) => !values.has(key))).toEqual(reached);
      const restarted = valueCache(options);
      const found = await Promise.all(KEYS.map((key) => restarted.get(key)));
      expect(KEYS.filter((_, at) => found[at] === undefined)).toEqual(reached);
    });

    test('overtakes their loads, although their tags are not known yet', async () => {
      const [values, load] = [valueCache(), counter()];
      const loads = KEYS.map(() => hold(load));
      for (const key of KEYS) void values.get(key, load, { tags: () => tags(key) });
      await pass();
      await values[act](target);
      for (const each of loads) await each.release();
      expect(reached.filter((key) => values.has(key))).toEqual([]);
    });
  });

  test.each([undefined, {}, { user: 1 }, { tag: undefined }, { prefix: 1 }])(
    'of %j is refused',
    async (target) => {
      await expect(async () => valueCache()[act](target as never)).rejects.toMatchObject({
        code: expect.stringMatching(/^INVALID/),
      });
    },
  );
});

test('a read after a tag is invalidated does not get the answer of a load that turns out to carry it', async () => {
  const [values, load] = [valueCache(), counter()];
  const read = () => values.get('a', load, { tags: () => ['t'] });
  const slow = hold(load);
  const first = read();
  await pass();
  await values.invalidate({ tag: 't' });
  const second = read();
  await slow.release();
  expect([await first, await second]).toEqual([1, 2]);
});

test('an entry that is set again loses its old tags', async () => {
  const values = valueCache();
  await values.set('a', 1, { tags: ['old'] });
  await values.set('a', 2, { tags: (value) => [`is ${value}`] });
  await values.invalidate({ tag: 'old' });
  expect(values.entries()).toMatchObject([{ key: 'a', tags: ['is 2'] }]);
});

test('entries tell their age and staleness', async () => {
  const values = valueCache({ staleIfError: 5 * SECOND });
  await values.set('short', 1, { ttl: SECOND });
  await values.set('long', 1);
  jump(2 * SECOND);
  expect(values.entries()).toMatchObject([
    { key: 'short', age: 2 * SECOND, isStale: true },
    { key: 'long', age: 2 * SECOND, isStale: false },
  ]);
});

test('all the callers of a very slow loader get its value', async () => {
  const values = valueCache();
  const slow = () => new Promise((resolve) => setTimeout(resolve, 100 * SECOND, 'report'));
  const answers = Promise.all([1, 2, 3, 4, 5].map(() => values.get('key', slow)));
  await pass(100 * SECOND);
  expect(await answers).toEqual(Array(5).fill('report'));
});

test('a watch follows a tag of a value that could not be kept', async () => {
  const values = valueCache({ memoryConfig: { size: { maxSizeBytes: 1 } } });
  const watch = values.watch('a', counter(), { tags: () => ['t'] });
  watch.subscribe(() => {});
  await pass();
  await values.invalidate({ tag: 't' });
  await pass();
  expect(watch.getSnapshot()).toMatchObject({ data: 2, isStale: false });
});

test('two loaders that ask for each other get an error, behind a tier too', async () => {
  const values = valueCache({ namespace: 'test', tiers: [diskTier().tier] });
  values.register('a', () => values.get('b'));
  values.register('b', () => values.get('a'));
  await expect(values.get('a')).rejects.toMatchObject({ code: 'LOAD_CYCLE' });
});

test('an instance of a subclass of Map is no key', async () => {
  class Sorted extends Map {}
  await expect(valueCache().get([new Sorted()], () => 1)).rejects.toThrow('key[0] is an instance of Sorted');
});

test('item_evicted names a structured key as it was given', async () => {
  const values = valueCache({ memoryConfig: { maxItems: 1 } });
  const events = record(values, 'item_evicted');
  await values.set(['a', { page: 1 }], 1);
  await values.set('b', 2);
  expect(events).toMatchObject([{ key: ['a', { page: 1 }] }]);
});

test('register says where the options of one read belong', () => {
  expect(() => valueCache().register('a', () => 1, { refresh: true } as never)).toThrow('given to get');
});

test('a loader may prefetch what depends on it', async () => {
  const values = valueCache();
  values.register('a', () => (void values.prefetch('b'), 1));
  values.register('b', async () => 1 + Number(await values.get('a')));
  await values.get('a');
  await pass();
  expect(values.peek('b')).toBe(2);
});

test('a long outage under steady reads is not taken for a loader that waits for itself', async () => {
  const values = valueCache({ ttl: SECOND, staleIfError: 3600 * SECOND, maxRetries: 0 });
  const failSlowly = () => new Promise((_, reject) => setTimeout(reject, 45 * SECOND, httpError(504)));
  await values.set('a', 'old');
  const answers = [];
  for (let read = 0; read < 40; read++) {
    await pass(5 * SECOND);
    answers.push(outcomeOf(values.get('a', failSlowly)));
  }
  await pass(100 * SECOND);
  expect(new Set(await Promise.all(answers))).toEqual(new Set(['old']));
});

test('no timer is left once all who wait for a load have given up', async () => {
  const [values, controller] = [valueCache(), new AbortController()];
  const reads = [1, 2].map(() =>
    outcomeOf(values.get('a', () => new Promise(() => {}), { signal: controller.signal })),
  );
  controller.abort();
  await Promise.all(reads);
  expect(vi.getTimerCount()).toBe(0);
});

test(`a watch that joins another's load hears of that load's tags`, async () => {
  const values = valueCache();
  let version = 1;
  const loader = vi.fn(async () => version);
  const first = hold(loader);
  void values.get('a', loader, { tags: ['group'] });
  const watch = values.watch('a', loader);
  watch.subscribe(() => {});
  version = 2;
  await values.invalidate({ tag: 'group' });
  await first.release();
  expect(watch.getSnapshot()).toMatchObject({ data: 2, isStale: false });
});

test('a watch whose loader gives undefined asks again once for each ttl', async () => {
  const loader = vi.fn(async () => undefined);
  valueCache({ ttl: SECOND })
    .watch('a', loader)
    .subscribe(() => {});
  await pass(2.5 * SECOND);
  expect(loader).toHaveBeenCalledTimes(3);
});

test(`a loader's argument serves as the options of another read, and prefetch takes those of get`, async () => {
  const [values, { signal }] = [valueCache(), new AbortController()];
  await values.prefetch(['a'], (options) => values.get('b', () => 1, options), { signal } as never);
  expect(values.peek(['a'])).toBe(1);
});

test('a date is a key under a mocked clock', async () => {
  vi.useRealTimers();
  vi.setSystemTime(0);
  expect(await valueCache().get([new Date()], () => 1)).toBe(1);
});

test('an error that getMany is given in the place of a value fails that key alone, and is not kept', async () => {
  const [values, error] = [valueCache(), new Error('Forbidden')];
  await expect(values.getMany(['a', 'b'], async () => [1, error])).rejects.toBe(error);
  expect([await values.get('a'), values.has('b')]).toEqual([1, false]);
});

test.each([
  ['loads its key alone when the batch is refused', 403, { status: 'fulfilled', value: 'own' }, 1],
  ['shares a transient failure, so that trouble costs no more calls', 503, { status: 'rejected' }, 0],
])('a get that has joined a getMany %s', async (_, status, outcome, calls) => {
  const values = valueCache({ maxRetries: 0 });
  const [error, loadOne] = [Object.assign(new Error('Failed'), { status }), vi.fn(async () => 'own')];
  const many = values.getMany(['a', 'b'], () => Promise.reject(error));
  const gets = [values.get('a', loadOne), values.get('a', loadOne)];
  expect(await Promise.allSettled([many, ...gets])).toMatchObject([{ reason: error }, outcome, outcome]);
  expect(loadOne).toHaveBeenCalledTimes(calls);
});
