/**
 * The table in memory. `Slots` takes an id to an integer slot, and everything else about the entry sits in arrays
 * under that slot. Lifetimes, sizes, details and groups are parts that exist only once they are used.
 */
import {
  invalid,
  steadyNow,
  steadyNowGiven,
  type CurrentSize,
  type Entry,
  type EntryGroup,
  type EntryInfo,
  type Eviction,
  type EvictionReason,
  type Id,
  type SizeLimits,
  type Table,
} from '@cachework/core';
import {
  NONE,
  readLimits,
  TTLManager,
  type EvictionStrategy,
  type PolicyTable,
  type SizeOptions,
} from '@cachework/eviction';
import { ByteLimit, measure, overheadOf, type Cost } from './byte-limit.ts';
import { EntryDetails } from './entry-details.ts';
import type { createGroups, EntryGroups } from './entry-groups.ts';
import { Lifetimes } from './lifetimes.ts';
import { Slots } from './slots.ts';

export interface TableOptions<V> {
  readonly size?: SizeOptions<V>;
  /** The policies besides LRU that `size` may name. */
  readonly policies?: PolicyTable;
  /** Milliseconds after which an entry that was not read expires. */
  readonly idleTtl?: number;
  /** The timer to share with the other tables of a cache. */
  readonly ttlManager?: TTLManager;
  /** Without it, `group` gives none. It is passed in so that a bundle without lists leaves it out. */
  readonly createGroups?: typeof createGroups;
}

const NO_INFO: Partial<EntryInfo> = {};

export class MemoryTable<V = unknown> implements Table<V> {
  /** @internal Keeps Vue from wrapping this in a proxy, behind which private members fail. */
  readonly [Symbol.toStringTag]: string = 'MemoryTable';
  readonly limits: SizeLimits;
  readonly policyName: string | undefined;
  onEvict: Table<V>['onEvict'];

  readonly #maxItems: number;
  readonly #sizeOf: ((value: V) => number) | undefined;
  readonly #policy: EvictionStrategy | undefined;
  readonly #byteLimit: ByteLimit | undefined;
  readonly #ttlManager: TTLManager | undefined;
  readonly #idleTtl: number;
  readonly #createGroups: TableOptions<V>['createGroups'];
  #slots: Slots;
  #values: (V | undefined)[] = [];
  #lifetimes: Lifetimes | undefined;
  #details: EntryDetails | undefined;
  #groups: EntryGroups | undefined;
  /** Evictions not yet reported. Listeners hear when the table is whole again, as they may write to it. */
  #evicted: Eviction<V>[] = [];

  constructor({ size, policies, idleTtl = Infinity, ttlManager, createGroups }: TableOptions<V> = {}) {
    [this.limits, this.#policy] = readLimits(size, policies);
    const { maxItems, maxSizeBytes } = this.limits;
    this.policyName = this.#policy && (this.#policy.name ?? 'custom').toLowerCase();
    this.#maxItems = maxItems ?? Infinity;
    this.#slots = new Slots(this.#maxItems, this.#policy !== undefined);
    this.#sizeOf = size?.sizeOf;
    this.#byteLimit = maxSizeBytes ? new ByteLimit(maxSizeBytes, this.#maxItems, !this.#sizeOf) : undefined;
    this.#ttlManager = ttlManager;
    this.#idleTtl = idleTtl;
    this.#createGroups = createGroups;
    if (idleTtl < Infinity) this.#startLifetimes();
  }

  // This holds only what every table does, which keeps it small enough to be inlined.
  fresh(id: Id): V | undefined {
    const slot = this.#slots.find(id);
    if (slot === NONE) return;
    this.#policy?.access(slot);
    const lifetimes = this.#lifetimes;
    if (lifetimes === undefined) return this.#values[slot];
    const isFresh =
      this.#idleTtl === Infinity ? lifetimes.isFresh(slot) : this.#putOffIdling(slot, lifetimes);
    return isFresh ? this.#values[slot] : undefined;
  }

  peek(id: Id): Entry<V> | undefined {
    const slot = this.#slots.find(id);
    if (slot === NONE) return;
    if (this.#idleTtl < Infinity) this.#groups?.applyUses();
    const value = this.#values[slot] as V;
    const entry = this.#lifetimes
      ? this.#lifetimes.entryAt(slot, value)
      : { value, storedAt: 0, staleAt: Infinity, expiresAt: Infinity };
    return entry && this.#details ? Object.assign(entry, this.#details.get(slot)) : entry;
  }

  group(ids: readonly Id[]): EntryGroup | undefined {
    this.#groups ??= this.#createGroups?.(this.#idleTtl, (slot, time) => {
      this.#policy?.access(slot);
      this.#lifetimes?.touch(slot, time);
    });
    return this.#groups?.create(
      ids.map((id) => this.#slots.find(id)),
      this.#lifetimes,
    );
  }

  set(id: Id, value: V, info?: Partial<EntryInfo>): boolean {
    this.#groups?.applyUses();
    if (this.#byteLimit === undefined) this.#put(id, value, info);
    else if (!this.#putWithin(this.#byteLimit, id, value, info)) return false;
    if (this.#evicted.length > 0) this.#reportEvictions();
    return true;
  }

  reserve(values: ReadonlyMap<Id, V>): boolean {
    if (!this.#policy) return true;
    const limit = this.#byteLimit;
    const cost = { bytes: 0, overhead: 0 };
    if (values.size > this.#maxItems) return false;
    if (limit) {
      for (const [id, value] of values) {
        cost.bytes += measure(value, this.#sizeOf);
        cost.overhead += overheadOf(id);
      }
      if (!limit.couldEverFit(cost)) return false;
      // Their keys and tags are not known yet, so they are taken to be like those of the entries here.
      cost.overhead = Math.max(cost.overhead, (values.size * limit.used.overhead) / (this.#slots.size || 1));
    }
    this.#groups?.applyUses();
    this.#makeRoom([...values.keys()], cost);
    this.#reportEvictions();
    return true;
  }

  /** Evicts one entry, for a store that is full before the limits are reached. False if there is none. */
  evictOne(incoming: Id): boolean {
    if (this.#slots.size === 0) return false;
    this.#groups?.applyUses();
    if (!this.#expireOne())
      this.#evict(this.#policy ? this.#chooseVictim(incoming) : this.#slots.oldest(), 'size');
    this.#reportEvictions();
    return true;
  }

  delete(id: Id): void {
    const slot = this.#slots.find(id);
    if (slot === NONE) return;
    this.#groups?.applyUses();
    this.#policy?.remove(slot);
    this.#release(slot);
  }

  clear(): void {
    this.#slots = new Slots(this.#maxItems, this.#policy !== undefined);
    this.#values = [];
    this.#details = undefined;
    this.#policy?.clear();
    this.#byteLimit?.clear();
    this.#lifetimes?.clear();
    this.#groups?.clear();
  }

  close(): void {
    this.clear();
  }

  ids(tag?: string): Id[] {
    const slots = tag === undefined ? this.#slots.inUse() : (this.#details?.slotsByTag.members(tag) ?? []);
    return slots.map((slot) => this.#slots.idAt(slot)!);
  }

  size(): CurrentSize {
    while (this.#expireOne());
    this.#reportEvictions();
    let sizeBytes = this.#byteLimit?.used.bytes ?? 0;
    if (!this.#byteLimit) {
      for (const value of this.#values) if (value !== undefined) sizeBytes += measure(value, this.#sizeOf);
    }
    return { itemCount: this.#slots.size, sizeBytes };
  }

  /** Stores an entry within the item limit, and returns its slot. */
  #put(id: Id, value: V, info: Partial<EntryInfo> | undefined, room?: number): number {
    let slot = this.#slots.findAgain(id);
    if (slot === NONE) {
      if (this.#slots.size >= this.#maxItems && !this.#expireOne(info?.storedAt))
        this.#evict(this.#chooseVictim(id), 'size');
      slot = this.#slots.take(id);
      this.#policy?.insert(slot, id, room);
    } else {
      this.#policy?.access(slot);
      if (room !== undefined) this.#policy!.recordSize?.(slot, room);
      this.#groups?.release(slot);
    }
    this.#values[slot] = value;
    if (info !== undefined || this.#lifetimes !== undefined || this.#details !== undefined) {
      this.#setInfo(slot, info ?? NO_INFO);
    }
    return slot;
  }

  /** The same, within a byte limit too. False, and the old entry gone, if it could never fit. */
  #putWithin(limit: ByteLimit, id: Id, value: V, info: Partial<EntryInfo> | undefined): boolean {
    const cost = {
      bytes: measure(value, this.#sizeOf),
      overhead: overheadOf(id, info, this.#details?.slotsByTag),
    };
    if (!limit.couldEverFit(cost)) {
      this.delete(id);
      return false;
    }
    if (!limit.hasRoomFor(cost)) this.#makeRoom([id], cost);
    const slot = this.#put(id, value, info, limit.roomTakenBy(cost));
    limit.charge(slot, cost.bytes, cost.overhead);
    return true;
  }

  #setInfo(slot: number, info: Partial<EntryInfo>): void {
    const { storedAt, staleAt = Infinity, expiresAt = Infinity } = info;
    if (!this.#lifetimes && (storedAt || Math.min(staleAt, expiresAt) !== Infinity))
      this.#startLifetimes(slot);
    this.#lifetimes?.set(slot, info);
    if (info.tags || info.key !== undefined || info.windows) this.#details ??= new EntryDetails();
    this.#details?.set(slot, info);
  }

  /** Entries so far get no times, but for the one in `incoming`, which is about to get its own. */
  #startLifetimes(incoming = NONE): void {
    const expire = (): void => {
      // One at a time, so that a listener's write is seen before the next entry goes.
      while (this.#expireOne()) this.#reportEvictions();
    };
    this.#lifetimes = new Lifetimes(
      this.#maxItems,
      this.#idleTtl,
      this.#ttlManager ?? new TTLManager(),
      expire,
    );
    for (const slot of this.#slots.inUse()) if (slot !== incoming) this.#lifetimes.set(slot, NO_INFO);
  }

  /** Counts a read of an entry that has not idled out yet, and says whether it is fresh. */
  #putOffIdling(slot: number, lifetimes: Lifetimes): boolean {
    const now = steadyNow();
    if (now >= lifetimes.idleAt(slot)) this.#groups?.applyUses();
    if (now >= lifetimes.idleAt(slot)) return false;
    lifetimes.touch(slot, now);
    return now < lifetimes.staleAt(slot);
  }

  /** An expired entry leaves before any live one. */
  #expireOne(stamp?: number): boolean {
    if (!this.#lifetimes?.isTicking) return false;
    this.#groups?.applyUses();
    const slot = this.#lifetimes.takeDue(steadyNowGiven(stamp));
    if (slot === NONE) return false;
    this.#policy?.remove(slot);
    this.#evict(slot, 'expired');
    return true;
  }

  /** Evicts until entries with these ids and this cost in all fit, sparing the ones that they replace. */
  #makeRoom(ids: readonly Id[], cost: Cost): void {
    while (this.#expireOne());
    const replaced = ids.map((id) => this.#slots.find(id)).filter((slot) => slot !== NONE);
    for (const slot of replaced) this.#byteLimit?.charge(slot, 0, 0);
    const isReplaced = replaced.length > 0 ? new Set(replaced) : undefined;
    const maxItems = this.#maxItems - (ids.length - replaced.length);
    const spared: number[] = [];
    while (this.#slots.size > spared.length) {
      if (this.#slots.size <= maxItems && this.#byteLimit?.hasRoomFor(cost) !== false) break;
      const slot = this.#chooseVictim(ids.at(-1)!);
      if (isReplaced?.has(slot)) spared.push(slot);
      else this.#evict(slot, 'size');
    }
    for (const slot of spared) this.#policy!.insert(slot, this.#slots.idAt(slot)!);
  }

  #chooseVictim(incoming: Id): number {
    const slot = this.#policy!.evict(incoming);
    if (this.#slots.idAt(slot) !== undefined) return slot;
    throw invalid('INVALID_OPTION', `The result of the policy's evict`, 'a slot in use', slot);
  }

  #evict(slot: number, reason: EvictionReason): void {
    if (this.onEvict !== undefined) {
      this.#evicted.push([this.#slots.idAt(slot)!, reason, this.#values[slot], this.#details?.get(slot).key]);
    }
    this.#release(slot);
  }

  #release(slot: number): void {
    this.#slots.release(slot);
    this.#values[slot] = undefined;
    this.#byteLimit?.charge(slot, 0, 0);
    this.#lifetimes?.release(slot);
    this.#details?.set(slot, undefined);
    this.#groups?.release(slot);
  }

  #reportEvictions(): void {
    const evicted = this.#evicted;
    this.#evicted = [];
    for (const [id, reason, value, key] of evicted) this.onEvict?.(id, reason, value, key);
  }
}
