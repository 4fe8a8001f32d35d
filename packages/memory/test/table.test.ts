import type { Entry, Id } from '@cachework/core';
import { ADAPTIVE_POLICY } from '@cachework/eviction';
import { createGroups, MemoryTable } from '@cachework/memory';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { range } from '../../eviction/test/support/driver.ts';

const HOUR = 3_600_000;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const lasting = (ttl: number) => ({
  storedAt: Date.now(),
  staleAt: Date.now() + ttl,
  expiresAt: Date.now() + ttl,
});

/** The bytes that what `make` returns holds, on the heap and in typed arrays. */
function weigh(make: () => MemoryTable) {
  const inUse = () => {
    globalThis.gc!();
    globalThis.gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = inUse();
  const table = make();
  const bytes = inUse() - before;
  table.close();
  return bytes;
}

describe('policies', () => {
  const open = (evictionPolicy: string, policies?: typeof ADAPTIVE_POLICY) =>
    new MemoryTable({ size: { maxItems: 2, evictionPolicy }, policies });

  test('a table has LRU, and those that it is given', () => {
    expect([open('LRU').policyName, open('adaptive', ADAPTIVE_POLICY).policyName]).toEqual([
      'lru',
      'adaptive',
    ]);
  });

  test('a missing one is named with its import', () => {
    expect(() => open('adaptive')).toThrow("import { withAdaptive } from 'cachework/lean'");
    expect(() => open('arc', ADAPTIVE_POLICY)).toThrow("import { withPolicies } from 'cachework/lean'");
  });
});

describe('times', () => {
  test('every entry comes back with the times that it was given', () => {
    const span = fc.constantFrom(0, 500, 1000, Infinity);
    const writes = fc.array(fc.tuple(fc.nat(20), fc.constantFrom(undefined, 0, 70), span, span), {
      maxLength: 40,
    });
    fc.assert(
      fc.property(writes, (writes) => {
        const table = new MemoryTable<number>();
        const model = new Map<Id, Entry<number>>();
        for (const [id, age, freshFor, staleFor] of writes) {
          const staleAt = Date.now() + freshFor;
          const storedAt = age === undefined ? 0 : Date.now() - age;
          const entry = { value: id, storedAt, staleAt, expiresAt: staleAt + staleFor };
          table.set(id, id, entry);
          model.set(id, entry);
        }
        for (const [id, entry] of model) {
          expect(table.peek(id)).toEqual(Date.now() < entry.expiresAt ? entry : undefined);
          expect(table.fresh(id)).toBe(Date.now() < entry.staleAt ? id : undefined);
        }
      }),
      { seed: 4 },
    );
  });

  test('they follow the clock when it is set back, and idling goes on', () => {
    const table = new MemoryTable({ idleTtl: 5000 });
    table.set('a', 1, { ...lasting(1000), expiresAt: Infinity });
    vi.advanceTimersByTime(400);
    table.fresh('a');
    vi.setSystemTime(Date.now() - HOUR);
    expect(table.peek('a')).toMatchObject({ storedAt: Date.now() - 400, staleAt: Date.now() + 600 });
    vi.advanceTimersByTime(4999);
    expect(table.ids()).toEqual(['a']);
    vi.advanceTimersByTime(100);
    expect(table.ids()).toEqual([]);
  });

  test('an age and a stale window cost nothing while all entries have one lifetime', () => {
    const fill = (hasAge: boolean) => () => {
      const table = new MemoryTable({ size: { maxItems: 100_000 } });
      for (let id = 0; id < 100_000; id++) {
        const expiresAt = Date.now() + HOUR + id;
        table.set(
          id,
          true,
          hasAge ? { storedAt: expiresAt - HOUR, staleAt: expiresAt - 1000, expiresAt } : { expiresAt },
        );
      }
      return table;
    };
    expect(weigh(fill(true)) - weigh(fill(false))).toBeLessThan(400_000);
  });
});

describe('a byte limit bounds keys and bookkeeping too', () => {
  test.each<[string, (n: number) => [Id, Partial<Entry>?]]>([
    ['numbers', (n) => [n]],
    ['long ids', (n) => [Buffer.from(`${n}`.padEnd(500, '-')).toString()]],
    ['keys', (n) => [`id ${n}`, { key: range(50, n) }]],
    ['tags of their own', (n) => [n, { tags: range(5).map((tag) => `${tag}:${n}`) }]],
    ['shared tags', (n) => [n, { tags: range(20).map((tag) => `${tag}`) }]],
  ])('with %s', (_, describe) => {
    const bytes = weigh(() => {
      const table = new MemoryTable({ size: { maxSizeBytes: '1MB' } });
      for (let n = 0; n < 40_000; n++) {
        const [id, info] = describe(n);
        table.set(id, true, { ...lasting(HOUR), ...info });
      }
      const { itemCount, sizeBytes } = table.size();
      expect(itemCount).toBeGreaterThan(1000);
      expect(sizeBytes).toBe(4 * itemCount);
      return table;
    });
    expect(bytes).toBeLessThan(4_000_000);
  });

  test('but not where sizeOf is given', () => {
    const table = new MemoryTable({ size: { maxSizeBytes: 20_000, sizeOf: () => 1 } });
    for (const id of range(20_000)) table.set(id, true);
    expect(table.size().itemCount).toBe(20_000);
  });

  test('an entry whose key alone is over the budget evicts nothing', () => {
    const table = new MemoryTable({ size: { maxSizeBytes: 100 } });
    table.set('a', true);
    expect(table.set('k'.repeat(600_000), true)).toBe(false);
    expect(table.ids()).toEqual(['a']);
  });
});

describe.each([3, 40])('a group of %d', (count) => {
  const members = range(count);

  function open(options?: ConstructorParameters<typeof MemoryTable>[0], ttl = Infinity) {
    const table = new MemoryTable({ ...options, createGroups });
    for (const id of members) table.set(id, id, lasting(ttl));
    return { table, group: table.group(members)! };
  }

  test('is current whatever happens to other entries and their groups', () => {
    const { table, group } = open();
    table.set('other', 1);
    const other = table.group(['other', 0])!;
    table.delete('other');
    expect([group.isCurrent(), group.use(), other.use()]).toEqual([true, true, false]);
  });

  test.each<[string, (table: MemoryTable) => unknown]>([
    ['overwritten', (table) => table.set(1, 'new')],
    ['deleted', (table) => table.delete(1)],
    ['evicted', (table) => table.set('other', 1)],
    ['cleared', (table) => table.clear()],
    ['stale', () => vi.setSystemTime(Date.now() + 1000)],
  ])('ends for good when a member is %s', (_, change) => {
    const { table, group } = open({ size: { maxItems: count } }, 1000);
    expect(group.use()).toBe(true);
    change(table);
    expect(group.use()).toBe(false);
    table.delete('other');
    for (const id of members) table.set(id, id);
    expect([table.group(members)!.use(), group.use(), group.isCurrent()]).toEqual([true, false, false]);
  });

  test('is not made of entries that are absent or stale', () => {
    const { table } = open();
    table.set('stale', 1, { staleAt: Date.now() });
    expect([table.group([0, 'absent']), table.group([0, 'stale'])]).toEqual([undefined, undefined]);
  });

  test('keeps its members from eviction when it is used, and not when it is checked', () => {
    for (const method of ['use', 'isCurrent'] as const) {
      const { table, group } = open({ size: { maxItems: count + 1 } });
      table.set('single', 1);
      group[method]();
      table.set('new', 1);
      expect(table.peek('single') === undefined).toBe(method === 'use');
    }
  });

  test('keeps its members from idling', () => {
    const { table, group } = open({ idleTtl: 1000 });
    for (const wait of [vi.advanceTimersByTime, (time: number) => vi.setSystemTime(Date.now() + time)]) {
      for (let round = 0; round < 3; round++) {
        expect(group.use()).toBe(true);
        wait(round === 2 ? 900 : 600);
      }
      expect([table.fresh(0), table.peek(1)?.value]).toEqual([0, 1]);
    }
    vi.advanceTimersByTime(1100);
    expect([group.use(), table.ids()]).toEqual([false, []]);
  });
});
