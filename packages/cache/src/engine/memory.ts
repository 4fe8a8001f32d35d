import { isEqual, matcherOf, type Entry, type Id, type Table } from '@cachework/core';
import type { Change } from './change.ts';
import type { Entries } from './entries.ts';
import type { Put, Request, Target } from './request.ts';
import type { restore } from './restore.ts';

/** The synchronous tables of a cache. They are in memory, unless `cacheType` puts them in web storage or the like. */
export interface Tables {
  /** Names the store in events and statistics. */
  readonly name: string;
  /** The table of most ids. */
  readonly main: Table;
  readonly all: readonly Table[];
  /** Present where they may hold what an earlier program stored. */
  readonly restore?: typeof restore;
  tableOf(id: Id): Table;
}

/** The part of a cache that answers synchronously. `onRefusal` gets no error for what is merely too large. */
export class Memory {
  readonly #tables: Tables;
  readonly #entries: Entries;
  readonly #onRefusal: (error: unknown, put?: Put) => void;

  constructor(tables: Tables, entries: Entries, onRefusal: (error: unknown, put?: Put) => void) {
    this.#tables = tables;
    this.#entries = entries;
    this.#onRefusal = onRefusal;
  }

  /** One entry as it is stored, stale or not. */
  peek(id: Id): Entry | undefined {
    return this.#tables.tableOf(id).peek(id);
  }

  /** The answer to a request, stale or not. No side effect. */
  find(request: Request): Entry | undefined {
    return this.#gather(request, this.#peekAt);
  }

  /** The same, as a use that counts with the eviction policy. It may give a fresh answer without its lifetime. */
  use(request: Request): Entry | undefined {
    return this.#gather(request, this.#useAt);
  }

  /** Stores all of `puts`, or none if they could never fit together. Either way no other value stays under their ids. */
  store(puts: readonly Put[]): void {
    const fits = puts.length <= 1 || this.#reserve(puts);
    for (const put of puts) {
      const table = this.#tables.tableOf(put.id);
      if (!fits && put.entry && isEqual(table.peek(put.id)?.value, put.entry.value)) continue;
      if (!fits || !this.#set(table, put)) table.delete(put.id);
    }
  }

  /** The ids that a change names, and those here that it covers. */
  idsUnder({ ids = [], tags = [], pattern, all }: Omit<Change, 'kind'>): Id[] {
    if (all) return this.#tables.all.flatMap((table) => table.ids());
    const found = new Set(ids);
    for (const table of this.#tables.all) {
      for (const tag of tags) for (const id of table.ids(tag)) found.add(id);
      if (pattern) for (const id of table.ids().filter(matcherOf(pattern))) found.add(id);
    }
    return [...found];
  }

  drop(ids: readonly Id[], { kind, all }: Change): void {
    if (kind === 'expire') for (const id of ids) this.#expire(id);
    else if (all) for (const table of this.#tables.all) table.clear();
    else for (const id of ids) this.#tables.tableOf(id).delete(id);
  }

  #gather(request: Request, entryAt: (target: Target) => Entry | undefined): Entry | undefined {
    const { composite } = request;
    const entry = entryAt(request);
    if (!composite || !entry) return entry;
    const members = composite.memberIdsOf(entry).map((id) => entryAt({ id }));
    return composite.join(entry, members);
  }

  readonly #peekAt = (target: Target): Entry | undefined => {
    const entry = this.peek(target.id);
    return this.#tables.restore ? this.#tables.restore(this.#entries, target, entry) : entry;
  };

  readonly #useAt = (target: Target): Entry | undefined => {
    const value = this.#tables.tableOf(target.id).fresh(target.id);
    if (value === undefined || this.#tables.restore) return this.#peekAt(target);
    return { value, storedAt: 0, staleAt: Infinity, expiresAt: Infinity };
  };

  #expire(id: Id): void {
    const old = this.#peekAt({ id });
    this.store([{ id, value: old?.value, entry: old && this.#entries.expired(old) }]);
  }

  #reserve(puts: readonly Put[]): boolean {
    const { main } = this.#tables;
    const inMain = puts.filter(({ id, entry }) => entry && this.#tables.tableOf(id) === main);
    try {
      if (main.reserve(new Map(inMain.map(({ id, value }) => [id, value])))) return true;
      this.#onRefusal(undefined);
    } catch (error) {
      this.#onRefusal(error);
    }
    return false;
  }

  #set(table: Table, put: Put): boolean {
    const { id, entry } = put;
    if (!entry) return false;
    try {
      if (table.set(id, entry.value, entry)) return true;
      this.#onRefusal(undefined, put);
    } catch (error) {
      this.#onRefusal(error, put);
    }
    return false;
  }
}
