/** The engine alone, over one table and with no layer. */
import { infoFor } from '@cachework/core';
import { MemoryTable } from '@cachework/memory';
import { describe, expect, test, vi } from 'vitest';
import { ChangeLog } from '../src/engine/change-log.ts';
import { Engine, type EngineSettings } from '../src/engine/engine.ts';
import { Monitor } from '../src/engine/monitor.ts';
import type { Request } from '../src/engine/request.ts';
import { jump, pass, SECOND, useFakeClock } from './support.ts';

useFakeClock();

function bareEngine(settings?: Partial<EngineSettings>) {
  const table = new MemoryTable();
  return new Engine(
    {
      staleWhileRevalidate: 0,
      staleIfError: 0,
      protect: (value) => value,
      isTransient: () => true,
      ...settings,
    },
    {
      showsAge: false,
      targetFor: (target) => target,
      keyToKeep: () => undefined,
      keyOf: (id) => id,
      differs: (before, after) => before !== after,
      dependentTagsOf: () => [],
    },
    { name: 'memory', main: table, all: [table], tableOf: () => table },
    new Monitor({}, 'test'),
  );
}

/** A request whose loads each wait to be answered. */
function heldRequest(id: string, more?: Partial<Request>) {
  const answers: ((value: unknown) => void)[] = [];
  const load = vi.fn(() => new Promise((resolve) => answers.push(resolve)));
  const answer = (index: number, value: unknown) => (answers[index](value), pass());
  return { request: { id, load, ...more }, load, answer };
}

test('callers share a load, whose answer is then a hit', async () => {
  const [engine, { request, load, answer }] = [bareEngine(), heldRequest('a')];
  const reads = [engine.read(request), engine.read(request)];
  await answer(0, 'value');
  expect([await Promise.all(reads), engine.hit('a'), load.mock.calls.length]).toEqual([
    ['value', 'value'],
    'value',
    1,
  ]);
});

test.each([{ ids: ['a'] }, { tags: ['t'] }, { pattern: { prefix: 'a' } }, { all: true }])(
  'a load that %j overtakes answers its caller, and is neither kept nor joined',
  async (change) => {
    const [engine, { request, answer }] = [bareEngine(), heldRequest('a', { tags: ['t'] })];
    const before = engine.answer(request);
    await engine.drop({ kind: 'invalidate', ...change });
    const after = engine.read(request);
    await answer(0, 'old');
    expect([await before, engine.peek('a')]).toMatchObject([{ value: 'old', isOvertaken: true }, undefined]);
    await answer(1, 'new');
    expect([await after, engine.peek('a')]).toEqual(['new', 'new']);
  },
);

test('however often an id is overtaken, two loads run and one waits', async () => {
  const [engine, { request, load, answer }] = [bareEngine(), heldRequest('a')];
  const reads = [];
  for (let round = 0; round < 20; round++) {
    await engine.drop({ kind: 'invalidate', ids: ['a'] });
    reads.push(engine.read(request));
  }
  expect(load).toHaveBeenCalledTimes(2);
  for (const index of [0, 1, 2]) await answer(index, index);
  expect(await Promise.all(reads)).toEqual([0, 1, ...Array(18).fill(2)]);
  expect(load).toHaveBeenCalledTimes(3);
});

test('a load does not wait for ever behind two that hang', async () => {
  const [engine, { request, load }] = [bareEngine(), heldRequest('a')];
  for (let round = 0; round < 3; round++) {
    await engine.drop({ kind: 'invalidate', ids: ['a'] });
    void engine.read(request);
  }
  await pass(30 * SECOND);
  expect(load).toHaveBeenCalledTimes(3);
});

test.each([
  ['other', ['first', 'first']],
  ['own', ['first', 'second']],
])('a caller joins a load of unknown tags, and checks them when it lands (%s tag)', async (tag, expected) => {
  const [engine, { request, load, answer }] = [bareEngine(), heldRequest('a', { tagsOf: () => ['own'] })];
  const first = engine.read(request);
  await engine.drop({ kind: 'invalidate', tags: [tag] });
  const second = engine.read(request);
  expect(load).toHaveBeenCalledOnce();
  await answer(0, 'first');
  if (tag === 'own') await answer(1, 'second');
  expect([await first, await second]).toEqual(expected);
});

describe('hooks', () => {
  test('mayServe keeps memory from answering, and an unusable cache joins no load', async () => {
    const [engine, { request, load }] = [bareEngine(), heldRequest('a')];
    await engine.set({ id: 'a' }, 'held');
    engine.hooks.mayServe = () => 'doubted';
    void [engine.read(request), engine.read(request)];
    expect([engine.hit('a'), engine.peek('a'), load.mock.calls.length]).toEqual([undefined, undefined, 1]);
    engine.hooks.mayServe = () => 'unusable';
    void engine.read(request);
    expect(load).toHaveBeenCalledTimes(2);
    engine.hooks.mayServe = () => 'trusted';
    expect(engine.hit('a')).toBe('held');
  });

  test.each([
    ['doubted', 'held'],
    ['unusable', 'failed'],
  ] as const)('when a load fails, an entry that is %s gives %j', async (trust, expected) => {
    const engine = bareEngine({ staleIfError: SECOND });
    await engine.set({ id: 'a' }, 'held');
    engine.hooks.mayServe = () => trust;
    expect(await engine.read({ id: 'a', load: () => Promise.reject('failed') }).catch(String)).toBe(expected);
  });

  test('a source may answer in place of the loader', async () => {
    const [engine, { request, load }] = [bareEngine(), heldRequest('a')];
    const entry = { ...infoFor(SECOND), value: 'stored' };
    engine.hooks.source = async (each) => {
      const puts = engine.keeper.land(each, [{ id: 'a', value: 'stored', entry }]);
      await engine.apply(undefined, puts, { work: each.work, from: { name: 'disk' } });
      return { value: entry.value, source: 'disk', isStale: false, isOvertaken: false };
    };
    expect(await engine.answer(request)).toMatchObject({ value: 'stored', source: 'disk' });
    expect([engine.peek('a'), load.mock.calls, engine.monitor.tierHits.get('disk')]).toEqual([
      'stored',
      [],
      1,
    ]);
  });

  test('a write waits for beforeWrite and commit, and memory changes between commit and committed', async () => {
    const engine = bareEngine();
    await engine.set({ id: 'a' }, 'old');
    const steps: unknown[] = [];
    const slowly = (step: string) =>
      new Promise<void>((resolve) => setTimeout(() => resolve(void steps.push(step)), 5));
    engine.hooks.beforeWrite = () => slowly('before');
    engine.hooks.commit.push(() => (steps.push(engine.peek('a')), slowly('layer')));
    engine.hooks.committed.push(() => steps.push(engine.peek('a')));
    const change = { kind: 'invalidate', ids: ['a'] } as const;
    const puts = [engine.entries.putFor({ id: 'a' }, 'new')];
    void engine
      .write({ call: () => steps.push('api'), change, outcomeOf: () => ({ change, puts, returned: puts }) })
      .then(() => steps.push('settled'));
    await pass(10);
    expect(steps).toEqual(['before', 'api', 'old', 'new', 'layer', 'settled']);
  });
});

describe('the change log', () => {
  const others = (count: number) => Array.from({ length: count }, (_, id) => id);

  test('keeps what a load named at its start, however much else changes', () => {
    const log = new ChangeLog();
    const [spared, overtaken] = [log.open('a', ['t']), log.open('b')];
    log.stamp({ ids: ['b'] });
    log.stamp({ ids: others(250_000) });
    expect([log.owns(spared, 'a', ['t']), log.owns(overtaken, 'b', undefined)]).toEqual([true, false]);
  });

  test('never takes a stamp that it has pruned for none', () => {
    const log = new ChangeLog();
    const list = log.open('list');
    log.stamp({ ids: ['member'] });
    jump(120 * SECOND);
    log.stamp({ ids: others(10_000) });
    expect([log.owns(list, 'list', undefined), log.owns(list, 'member', undefined)]).toEqual([true, false]);
  });
});
