/**
 * What a cache has written, dropped or loaded in its life, so that hydrating never undoes any of it. Ids and tags go
 * in a Bloom filter (Bloom, 1970) of 8 kB with two probes. It may take an id for touched that was not, which costs one
 * request: one id in a thousand, after a thousand have been touched.
 */
import { hashId, type Id, type IdPattern } from '@cachework/core';
import type { Commit, Hooks } from '../engine/hooks.ts';

const MAX_PATTERNS = 100;

/** The `from` of what is hydrated, which is not the cache's own doing. */
export const HYDRATED = 'hydration';

export function addHistory({ engine }: { engine: { hooks: Hooks } }): History {
  const history = new History();
  engine.hooks.committed.push((commit) => history.record(commit));
  return history;
}

export class History {
  isAllTouched = false;
  readonly patterns: IdPattern[] = [];
  #bits: Uint8Array | undefined;

  record({ change, puts, from }: Commit): void {
    if (from?.name === HYDRATED) return;
    for (const { id } of puts) this.#add(hashId(id));
    if (!change) return;
    for (const id of change.ids ?? []) this.#add(hashId(id));
    for (const tag of change.tags ?? []) this.#add(~hashId(tag));
    if (change.all || this.patterns.length >= MAX_PATTERNS) this.isAllTouched = true;
    else if (change.pattern) this.patterns.push(change.pattern);
  }

  /** Whether the id, or one of the tags, may have been named. */
  mentions(id: Id, tags: readonly string[] = []): boolean {
    return this.#has(hashId(id)) || tags.some((tag) => this.#has(~hashId(tag)));
  }

  // Each half of a hash is one probe: 13 bits choose the byte, and 3 the bit.
  #add(hash: number): void {
    const bits = (this.#bits ??= new Uint8Array(8192));
    bits[hash >>> 19] |= 1 << ((hash >>> 16) & 7);
    bits[(hash >>> 3) & 8191] |= 1 << (hash & 7);
  }

  #has(hash: number): boolean {
    const isSet = (probe: number): boolean => !!((this.#bits?.[probe >>> 3] ?? 0) & (1 << (probe & 7)));
    return isSet(hash >>> 16) && isSet(hash & 0xffff);
  }
}
