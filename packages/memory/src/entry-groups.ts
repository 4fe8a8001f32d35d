/**
 * Sets of entries that are read together, as the rows of a list are. Checking one costs O(1) until an entry of some
 * group changes. Its use is only noted, and reaches its members when the table next needs to know the order of uses.
 */
import { steadyNow, type EntryGroup } from '@cachework/core';
import { grown, NONE } from '@cachework/eviction';
import type { Lifetimes } from './lifetimes.ts';

/** A group of up to this size is touched at once, which is as quick, and keeps the order of uses exact. */
const MAX_TOUCHED_AT_ONCE = 16;

interface PendingUse {
  readonly slots: readonly number[];
  time: number;
  /** Its place in the order of uses; 0 once its members have been touched. */
  turn: number;
}

type Touch = (slot: number, time: number) => void;

export function createGroups(idleTtl: number, touch: Touch): EntryGroups {
  return new EntryGroups(idleTtl, touch);
}

export class EntryGroups {
  readonly #touch: Touch;
  readonly #idleTtl: number;
  /** Goes up whenever an entry of any group is replaced or leaves. */
  #version = 1;
  /** By slot: the version at which its present entry first joined a group, or 0. */
  #joinedAt = new Float64Array(0);
  #pending: PendingUse[] = [];
  #turns = 0;

  constructor(idleTtl: number, touch: Touch) {
    this.#idleTtl = idleTtl;
    this.#touch = touch;
  }

  /** `undefined` if a member is absent or stale. */
  create(slots: readonly number[], lifetimes: Lifetimes | undefined): EntryGroup | undefined {
    this.applyUses();
    let staleAt = Infinity;
    let idleAt = Infinity;
    for (const slot of slots) {
      if (slot === NONE) return;
      staleAt = Math.min(staleAt, lifetimes?.staleAt(slot) ?? Infinity);
      idleAt = Math.min(idleAt, lifetimes?.idleAt(slot) ?? Infinity);
    }
    return steadyNow() < Math.min(staleAt, idleAt) ? this.#join(slots, staleAt, idleAt) : undefined;
  }

  /** `staleAt` and `idleAt` are the earliest among the members, on the steady clock. */
  #join(slots: readonly number[], staleAt: number, idleAt: number): EntryGroup {
    for (const slot of slots) {
      if (slot >= this.#joinedAt.length) this.#joinedAt = grown(this.#joinedAt, slot, Infinity);
      this.#joinedAt[slot] ||= this.#version;
    }
    let checkedAt = this.#version;
    const pending: PendingUse = { slots, time: 0, turn: 0 };
    const isUnchanged = (slot: number): boolean =>
      this.#joinedAt[slot] > 0 && this.#joinedAt[slot] <= checkedAt;
    const isCurrentAt = (now: number): boolean => {
      if (now >= staleAt || now >= idleAt) return false;
      if (checkedAt !== this.#version && !slots.every(isUnchanged)) return false;
      checkedAt = this.#version;
      return true;
    };
    return {
      isCurrent: () => isCurrentAt(steadyNow()),
      use: () => {
        const now = steadyNow();
        if (!isCurrentAt(now)) return false;
        idleAt = now + this.#idleTtl;
        this.#noteUse(pending, now);
        return true;
      },
    };
  }

  /** Touches the members of the groups that were used. It must come before any change to the table. */
  applyUses(): void {
    if (this.#pending.length === 0) return;
    for (const use of this.#pending.sort((a, b) => a.turn - b.turn)) {
      for (const slot of use.slots) this.#touch(slot, use.time);
      use.turn = 0;
    }
    this.#pending = [];
  }

  /** The entry in `slot` was replaced, or has left. */
  release(slot: number): void {
    if (slot >= this.#joinedAt.length || this.#joinedAt[slot] === 0) return;
    this.#joinedAt[slot] = 0;
    this.#version++;
  }

  clear(): void {
    this.#joinedAt = new Float64Array(0);
    this.#pending = [];
    this.#version++;
  }

  #noteUse(use: PendingUse, now: number): void {
    if (use.slots.length <= MAX_TOUCHED_AT_ONCE) {
      for (const slot of use.slots) this.#touch(slot, now);
      return;
    }
    if (use.turn === 0) this.#pending.push(use);
    use.turn = ++this.#turns;
    use.time = now;
  }
}
