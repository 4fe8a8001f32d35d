/**
 * The engine answers from a table, shares one load among callers, stores an answer only while its load still owns
 * the id, and applies changes. It knows no kind of cache and no layer: see `Schema` and `Hooks`.
 */
import { isFresh, isPromise, SOURCE_LISTENER, type Entry, type Id, type Table } from '@cachework/core';
import { Api } from './api.ts';
import { ChangeLog } from './change-log.ts';
import type { Change } from './change.ts';
import { createCommitter, type Apply } from './committer.ts';
import { Entries, type EntrySettings, type Schema } from './entries.ts';
import { Failures } from './failures.ts';
import type { Hooks, Origin } from './hooks.ts';
import { Keeper } from './keeper.ts';
import { Lifecycle } from './lifecycle.ts';
import { Loads } from './loads.ts';
import { Memory, type Tables } from './memory.ts';
import type { Monitor } from './monitor.ts';
import { createRead, type Read } from './reads.ts';
import type { Answer, Put, ReadOptions, Request, Target } from './request.ts';
import { createWriter, type Write } from './writes.ts';

export interface EngineSettings extends EntrySettings {
  readonly waitUntil?: (work: Promise<unknown>) => unknown;
  isTransient(error: unknown): boolean;
}

const NO_OPTIONS: ReadOptions = {};

export class Engine {
  readonly settings: EngineSettings;
  readonly schema: Schema;
  readonly tables: Tables;
  readonly monitor: Monitor;
  readonly hooks: Hooks;
  readonly lifecycle: Lifecycle;
  readonly entries: Entries;
  readonly memory: Memory;
  readonly api: Api;
  readonly loads: Loads;
  readonly keeper: Pick<Keeper, 'land' | 'owned'>;
  readonly apply: Apply;
  /** It does not check that the cache is alive, so that work that was accepted can go on to its end. */
  readonly write: (write: Write) => Promise<unknown>;
  /** Hears the id of each read of a single entry. */
  onRead: ((id: Id) => void) | undefined;

  readonly #read: Read;
  /** The table that `hit` reads, while it may. */
  #quickTable: Table | undefined;
  #destruction: Promise<void> | undefined;

  constructor(settings: EngineSettings, schema: Schema, tables: Tables, monitor: Monitor) {
    this.settings = settings;
    this.schema = schema;
    this.tables = tables;
    this.monitor = monitor;
    this.hooks = { source: undefined!, mayServe: undefined, commit: [], committed: [], stop: [], close: [] };
    this.lifecycle = new Lifecycle(settings.waitUntil, (error) => monitor.warn('waitUntil threw', error));
    this.entries = new Entries(settings, schema, (error) => monitor.entryFailed(tables.name, error));
    this.memory = new Memory(tables, this.entries, (error, put) => this.#refused(error, put));
    this.api = new Api(monitor);

    // Each module's type names the few of these that it may use.
    const { hooks, lifecycle, entries, memory, api } = this;
    const [log, failures] = [new ChangeLog(), new Failures()];
    const parts = { ...settings, schema, monitor, hooks, lifecycle, entries, memory, api, log, failures };
    const apply = (this.apply = createCommitter(parts));
    const keeper = (this.keeper = new Keeper({ ...parts, apply }));
    const loads = (this.loads = new Loads({ ...parts, keeper }));
    hooks.source = loads.callLoader;
    this.write = createWriter({ ...parts, apply });
    this.#read = createRead({
      ...parts,
      loads,
      memoryName: tables.name,
      isOpen: () => this.#isOpen(),
    });
    this.#quickTable = settings.bypassCache || tables.restore ? undefined : tables.main;
  }

  /** Whether a hit on `id` needs nothing but its value. */
  mayHitQuickly(id: Id): boolean {
    if (this.#quickTable === undefined || this.monitor.events.listeners.cache_hit) return false;
    return this.hooks.mayServe === undefined || this.hooks.mayServe(id) === 'trusted';
  }

  /** The whole of a plain hit in the main table. `undefined` means that `read` must decide. */
  hit(id: Id): unknown {
    if (!this.mayHitQuickly(id)) return;
    const value = this.#quickTable!.fresh(id);
    if (value === undefined) return;
    this.monitor.memoryHits++;
    this.onRead?.(id);
    return value;
  }

  /** May throw at once. */
  answer(request: Request, options: ReadOptions = NO_OPTIONS): Answer | Promise<Answer> {
    this.lifecycle.checkAlive();
    if (!request.composite) this.onRead?.(request.id);
    return this.#read(request, options);
  }

  /** The caller's own copy of the answer's value. May throw at once. */
  read(request: Request, options?: ReadOptions): Promise<unknown> {
    return this.deliver(request, options, this.answer(request, options));
  }

  /** The second half of `read`. */
  deliver(
    request: Request,
    options: ReadOptions | undefined,
    answer: Answer | Promise<Answer>,
  ): Promise<unknown> {
    if (!isPromise(answer)) return Promise.resolve(this.#handOver(request, options, answer));
    return (answer as Promise<Answer>).then((landed) => this.#handOver(request, options, landed));
  }

  #handOver(request: Request, options: ReadOptions | undefined, { value, source }: Answer): unknown {
    (options as { [SOURCE_LISTENER]?: (source: string) => void } | undefined)?.[SOURCE_LISTENER]?.(source);
    return this.settings.protect(request.composite ? request.composite.copy(request, value) : value);
  }

  /** Loads unless fresh. It never rejects: the read that needs the value will meet any failure itself. */
  async prefetch(ask: () => Request, options?: ReadOptions): Promise<void> {
    try {
      const request = ask();
      if (this.loads.isOwnLoader(request.id)) return;
      await this.loads.detached(() => this.answer(request, { ...options, allowStale: false }));
    } catch {
      // Left to that read.
    }
  }

  /** What memory holds for a request and may serve, stale or not. No side effect. */
  find(request: Request): Entry | undefined {
    const isTrusted = this.#isOpen() && (this.hooks.mayServe?.(request.id) ?? 'trusted') === 'trusted';
    return isTrusted ? this.memory.find(request) : undefined;
  }

  /** A fresh value from memory. No side effect. */
  peek(id: Id): unknown {
    const entry = this.find({ id });
    return entry && isFresh(entry) ? entry.value : undefined;
  }

  /** An invalidation, expiry or clear. */
  async drop(change: Change): Promise<void> {
    this.lifecycle.checkAlive();
    await this.commit(change, []);
  }

  /** A write with no API call. It throws, and changes nothing, if the value's options do. */
  set(target: Target, value: unknown): Promise<void> | undefined {
    this.lifecycle.checkAlive();
    const { id, key } = target;
    const puts = [{ id, value, entry: this.entries.entryFor(target, value) }];
    const change: Change = {
      kind: 'invalidate',
      ids: [id],
      keys: [key],
      tags: this.schema.dependentTagsOf(id),
    };
    return this.commit(change, puts, { cause: { source: 'cache', type: 'item_set', returned: puts } });
  }

  /** `apply` for a change of our own, which `settled` and `destroy` then wait for. */
  commit(change: Change, puts: readonly Put[], origin?: Origin): Promise<void> | undefined {
    const done = this.apply(change, puts, origin);
    return done && this.lifecycle.trackWrite(done);
  }

  destroy(): Promise<void> {
    return (this.#destruction ??= this.#close());
  }

  async #close(): Promise<void> {
    this.lifecycle.isDestroyed = true;
    this.#quickTable = undefined;
    for (const stop of this.hooks.stop) stop();
    // A write that is on its way must still drop what it replaces from the stores that outlive this cache.
    if (this.settings.isDurable && this.lifecycle.writes.running > 0) await this.lifecycle.writes.settled();
    await Promise.all(this.hooks.close.map((close) => close()));
  }

  #isOpen(): boolean {
    return !this.settings.bypassCache && !this.lifecycle.isDestroyed;
  }

  #refused(error: unknown, put: Put | undefined): void {
    const { monitor, tables } = this;
    if (error === undefined)
      monitor.warn(
        'A value or list does not fit in maxSizeBytes or maxItems, so it is not kept. Raise the limit',
      );
    else monitor.entryFailed(tables.name, error, put && this.schema.keyOf(put.id, put.entry));
  }
}
