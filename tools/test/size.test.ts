import { describe, expect, test } from 'vitest';
import { bundleSizes } from '../bundle-size.ts';

/** In bytes, minified and gzipped. */
const CEILINGS = { MemoryCacheMap: 6_000, 'React hooks': 1_500 };

/** These do not fit under their ceilings. Until one does, it may not grow past its size of today. */
const OVERSIZED = [
  { name: 'createCache', ceiling: 50_000, today: 68_900 },
  { name: 'lean createCache', ceiling: 22_000, today: 34_500 },
  { name: 'lean createValueCache', ceiling: 18_000, today: 27_000 },
  { name: 'EnhancedMemoryCacheMap', ceiling: 11_700, today: 14_200 },
];

const sizes = await bundleSizes();

test.each(Object.entries(CEILINGS))('%s stays under %i bytes', (name, ceiling) => {
  expect(sizes[name]).toBeGreaterThan(0);
  expect(sizes[name]).toBeLessThan(ceiling);
});

describe.each(OVERSIZED)('$name', ({ name, ceiling, today }) => {
  // This turns red on the day that it fits: then move it to `CEILINGS`.
  test.fails(`is under its ceiling of ${ceiling} bytes`, () => expect(sizes[name]).toBeLessThan(ceiling));

  test('has not grown', () => expect(sizes[name]).toBeLessThan(today));
});
