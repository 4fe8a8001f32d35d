/** One cache, and what its user is entitled to expect of it. A subclass drives one kind of cache. */
import type { Entry } from '@cachework/core';
import { DEFAULT_EVENT_TYPES, DIAGNOSTIC_EVENT_TYPES } from '@cachework/events';
import { MAX_UNSYNCED_AGE, STORE_TIMEOUT, type Step } from './history.ts';
import { Knowledge } from './knowledge.ts';
import { ApiError } from './network.ts';
import { ttlOf, Violation, type Answer, type Resource, type Reach, type Read, type Write } from './oracle.ts';
import { ALL_KEYS, rowsOf, show, showRow, type Row } from './server.ts';
import { Inbox, privateStore, synchronousStore } from './stores.ts';
import { Views, type Guess, type View } from './views.ts';
import type { World } from './world.ts';

const ITEM_BYTES = 10_000;
/** A value cache keeps its pages under one. */
const OTHER_KEYS = 1;
const EVENT_TYPES = [...DEFAULT_EVENT_TYPES, ...DIAGNOSTIC_EVENT_TYPES];
const SILENT = { debug() {}, warn() {}, error() {} };

export interface ReadOptions {
  refresh?: boolean;
  allowStale?: boolean;
  signal?: AbortSignal;
}

/** A key or a list, and the way to read it. */
export interface Subject {
  readonly resource: Resource;
  readonly keys: readonly number[];
  /** Some lists take no options. */
  readonly takesOptions: boolean;
  readonly followsRows?: boolean;
  ask(options?: ReadOptions): Promise<unknown>;
}

type Tell = (resource: Resource, rows: readonly Row[]) => void;

/** What both kinds of cache have in common. */
interface AnyCache {
  getStats(): { currentItemCount: number; currentSizeBytes: number };
  invalidate(target: { all: true }): Promise<void>;
  destroy(): Promise<void>;
}

export abstract class Tab {
  readonly world: World;
  readonly name: string;
  readonly inbox: Inbox;
  readonly views: Views;
  hasOutage = false;
  isClosed = false;
  /** Once a store has failed, other tabs may not hear of this one's writes until it has recovered. */
  hasStoreFailed = false;
  /** For how long it has waited in all, which bounds what a deadline may have counted. */
  readonly #waited = { api: 0, store: 0 };
  readonly #known: Knowledge;
  /** By row: of the loads that have brought it, the one that began last. */
  readonly #latestLoads = new Map<number, { number: number; version: number }>();
  #loadCount = 0;
  /** Own writes that may not have reached the tiers yet. */
  readonly #unpublished: Write[] = [];
  readonly #controllers: AbortController[] = [];
  readonly #leftToListeners: Step[] = [];
  /** Each list that has been read, by name. */
  readonly listsRead = new Map<Resource, Subject>();

  abstract readonly cache: AnyCache;
  abstract item(key: number): Subject;
  protected abstract lookAt(key: number, choice: number): unknown;
  /** Takes a step that is particular to the kind of cache. */
  protected abstract act(step: Step): void;

  constructor(world: World, name: string) {
    this.world = world;
    this.name = name;
    this.views = new Views(world, name);
    this.inbox = new Inbox(world.clock);
    this.#known = new Knowledge(world.published);
  }

  take(step: Step): void {
    if (this.world.setup.hasListeners && step.choice % 11 < 5) this.#leftToListeners.push(step);
    else this.#takeNow(step);
  }

  /** The body of every listener. */
  protected onEvent({ type, error }: { type: string; error?: unknown }): void {
    if (type === 'store_failed') this.#onStoreFailed(error);
    const step = this.world.isEnding || this.isClosed ? undefined : this.#leftToListeners.shift();
    if (!step) return;
    this.world.log?.(`in a listener of ${type}:`);
    this.#takeNow(step);
  }

  /** The events that `onEvent` is to hear. */
  protected get subscription() {
    return {
      eventTypes: this.world.setup.hasListeners ? EVENT_TYPES : (['store_failed', 'item_retrieved'] as const),
      onError: (error: unknown) => this.world.report(new Violation('crash', `a listener threw ${error}`)),
    };
  }

  #takeNow(step: Step): void {
    if (step.kind === 'get') this.read(this.item(step.key), step.choice);
    else if (step.kind === 'abort') this.#abort(step.choice);
    else if (step.kind === 'unwatch') this.views.close(step.choice);
    else if (step.kind === 'loadMore') this.views.loadMore();
    else this.act(step);
  }

  // Deadlines

  /** Nobody could have answered during a stall, so a deadline may lose only one of its four steps to it. */
  noteWait(duration: number, isAwake: boolean): void {
    const { network, setup } = this.world;
    const counted = (deadline = 0): number => (isAwake ? duration : Math.min(duration, deadline / 4));
    const isOpening = this.inbox.listener && !this.inbox.hasOpened;
    if (isOpening || network.isAwaited(this, 'store')) this.#waited.store += counted(STORE_TIMEOUT);
    if (network.isAwaited(this, 'api')) this.#waited.api += counted(setup.timeout);
  }

  #onStoreFailed(error: unknown): void {
    this.hasStoreFailed = true;
    if (this.world.setup.tabs > 1) this.world.isServerAhead = true;
    if (Object(error).code === 'TIMEOUT_ERROR') this.#judgeTimeout('store', STORE_TIMEOUT);
  }

  #judgeTimeout(of: 'api' | 'store', deadline: number): void {
    const details = () => `${this.name} gave up on its ${of} after ${this.#waited[of]} ms of waiting`;
    this.world.require(this.#waited[of] >= deadline, `early ${of} timeout`, details);
  }

  // Reads

  /** Reads a key or a list, with the options that `choice` picks, and judges the result. */
  read(subject: Subject, choice = 0, onRows?: (rows: Row[]) => void): void {
    const { budget } = this.world;
    const options = subject.takesOptions ? this.#chooseOptions(choice) : undefined;
    const name = `${this.name} reads ${subject.resource}${options ? ` with ${Object.keys(options)}` : ''}`;
    const judge = this.beginRead(name, subject, options);
    if (options?.refresh || options?.signal) {
      budget.allowBeside(this.name, subject.resource);
      // A load that runs beside another overtakes older lists, and a refresh replaces what stores hold.
      budget.allow(subject);
    }
    if (typeof subject.resource === 'string') this.listsRead.set(subject.resource, subject);
    this.world.track(
      name,
      subject.ask(options),
      (result) => {
        judge(result);
        onRows?.(rowsOf(result));
      },
      (error) => this.judgeError(name, error, options?.signal),
    );
  }

  /** Notes what a read that begins now must respect, and returns the judge of its result. */
  protected beginRead(name: string, { resource, keys, followsRows }: Subject, options?: ReadOptions) {
    const { setup, clock, oracle, server, network } = this.world;
    const [time, moment] = [clock.now, oracle.nextMoment()];
    let writes = this.#known.all;
    if (options?.refresh) {
      const reload = { name: 'the refresh', by: this, revision: server.revision, startedAt: Infinity };
      writes = [...writes, { ...reload, keys, isSoft: true }];
    }
    const allowsStale = !options?.refresh && options?.allowStale !== false;
    return (result: unknown): void => {
      const mayHaveFailed = network.hasApiFailed || setup.timeout !== undefined;
      const hasWaitedEnough = clock.now >= time + (setup.softTimeout ?? Infinity);
      const mayFallBack = (mayHaveFailed || hasWaitedEnough) && setup.staleIfError > 0 && allowsStale;
      const whileRevalidating = allowsStale ? setup.staleWhileRevalidate : 0;
      const staleWindow = Math.max(whileRevalidating, mayFallBack ? setup.staleIfError : 0);
      this.#judge(
        name,
        { resource, keys, followsRows, writes, time, moment, staleWindow, mayFallBack },
        result,
      );
    };
  }

  /** Judges a synchronous look at memory, which may always find nothing. */
  peek(key: number, choice: number): void {
    const result = this.lookAt(key, choice);
    if (result != null) this.beginRead(`${this.name} peeks at ${key}`, this.item(key))(result);
  }

  /** An event may not announce what a settled write has replaced. */
  protected judgeAnnouncement(type: string, row: Row): void {
    const read = { resource: row.index, keys: [row.index], writes: this.#known.announced, staleWindow: 0 };
    this.#judge(`${this.name} emits ${type}`, read, row, 'event');
  }

  protected judgeError(name: string, error: unknown, signal?: AbortSignal): void {
    const { timeout, circuitBreaker } = this.world.setup;
    const { code } = Object(error);
    if (code === 'TIMEOUT_ERROR' && !this.isClosed) this.#judgeTimeout('api', timeout ?? 0);
    const isExplained =
      error instanceof ApiError ||
      (signal?.aborted && error === signal.reason) ||
      (code === 'TIMEOUT_ERROR' && timeout !== undefined) ||
      (code === 'CIRCUIT_OPEN' && circuitBreaker) ||
      this.isClosed;
    if (!isExplained) this.world.report(new Violation('unexplained error', `${name} failed with ${error}`));
  }

  #judge(name: string, read: Read, result: unknown, medium = 'read'): void {
    const rows = rowsOf(result);
    const isGuessed = rows.some(({ guesses }) => guesses);
    this.world.require(!isGuessed, `optimistic ${medium}`, () => `${name}: got ${show(result)}`);
    const violation = !this.isClosed && this.world.oracle.judge(read, rows);
    if (!violation) return;
    const kind = typeof read.resource === 'number' ? 'item' : 'list';
    this.world.report(new Violation(`${violation.rule} ${kind} ${medium}`, `${name}: ${violation.message}`));
  }

  #chooseOptions(choice: number): ReadOptions | undefined {
    const variant = Math.floor(choice / 7) % 12;
    if (variant === 9) return { refresh: true };
    if (variant === 10) return { allowStale: false };
    if (variant !== 11) return;
    const controller = new AbortController();
    this.#controllers.push(controller);
    return { signal: controller.signal };
  }

  #abort(choice: number): void {
    const [controller] = this.#controllers.splice(choice % this.#controllers.length, 1);
    if (controller) this.world.log?.(`${this.name} aborts a read`);
    controller?.abort(new Error('Aborted by its caller'));
  }

  // Writes

  /**
   * Runs a write or an invalidation. When it settles, either way, it has replaced whatever its keys held when
   * it began or, if the server applied it, at that revision. `widen` tells what more a success reaches.
   */
  protected write(
    action: string,
    reach: Reach,
    run: () => Promise<unknown>,
    widen?: (result: unknown) => Partial<Reach>,
  ): void {
    const name = `${this.name} ${action}`;
    const begun = this.#beginWrite(name, reach);
    const settle = (revision: number | undefined, more?: Partial<Reach>): void =>
      this.#settle({ ...begun, ...more, revision: revision ?? begun.revision }, !this.hasStoreFailed);
    this.world.track(
      name,
      run(),
      (result) => settle(revisionOf(result), widen?.(result)),
      (error) => {
        this.judgeError(name, error);
        // It may have changed more than its caller knew.
        if (widen) this.world.isServerAhead = true;
        // An open circuit refuses a write before it is sent.
        if (Object(error).code !== 'CIRCUIT_OPEN') settle(Object(error).revision);
      },
    );
  }

  invalidateAll(): void {
    this.write('invalidates all', { keys: ALL_KEYS, reachesPages: true }, () =>
      this.cache.invalidate({ all: true }),
    );
  }

  /** Runs a write that returns at once and reaches the tiers later. */
  protected writeNow(action: string, reach: Reach, run: () => void): void {
    const write = this.#beginWrite(`${this.name} ${action}`, reach);
    this.world.log?.(write.name);
    run();
    this.#settle(write, false);
  }

  /** Changes a key on the server, and returns the new row for the cache's `set`. */
  protected rowToSet(key: number): Row {
    const row = this.world.server.repaint(key);
    // Of two tabs' sets, the older may reach the shared tier last.
    if (this.world.setup.tabs > 1) this.world.isServerAhead = true;
    this.world.log?.(`the server now has ${showRow(row)}`);
    this.world.oracle.receive({ resource: key, rows: [row], revision: row.version, setBy: this });
    return row;
  }

  #beginWrite(name: string, reach: Reach): Write {
    const { server, oracle, budget, setup } = this.world;
    // A write that has timed out drops its keys again when its answer comes.
    budget.allow(reach, setup.timeout ? 2 : 1);
    return {
      ...reach,
      name: `"${name}"`,
      by: this,
      revision: server.revision,
      startedAt: oracle.nextMoment(),
    };
  }

  #settle(write: Write, hasReachedTiers: boolean): void {
    if (this.isClosed) return;
    this.#known.learn(write);
    if (hasReachedTiers) this.world.publish(write);
    else this.#unpublished.push(write);
  }

  /** To be called when the tiers have had time to recover. */
  publishBacklog(): void {
    for (const write of this.#unpublished.splice(0)) this.world.publish(write);
  }

  // Other tabs

  expect(write: Write): void {
    this.#known.expect(write);
    this.#catchUp();
  }

  hear(): boolean {
    const notices = this.inbox.deliver(this.world.setup.polls);
    if (notices.length > 0) this.world.log?.(`${this.name} hears ${show(notices)}`);
    this.#catchUp();
    return notices.length > 0;
  }

  #catchUp(): void {
    if (this.inbox.isConnected && this.inbox.isEmpty) this.#known.catchUp();
  }

  // Watches

  protected watch(view: View): void {
    this.views.open(view, () => this.onEvent({ type: 'a watch' }));
  }

  /** Runs a write, with an optimistic change if the setup and `choice` say so. */
  protected guessing<T>(choice: number, write: (guess: Guess | undefined) => Promise<T>): Promise<T> {
    if (!this.world.setup.optimistic || choice % 5 === 0) return write(undefined);
    const guess = this.views.newGuess();
    this.world.log?.(`${this.name} makes guess ${guess.number}`);
    const written = write(guess);
    written.catch(() => (guess.isRefused = true));
    return written;
  }

  /** Called whenever a turn has ended. */
  inspect(): void {
    const { network, clock } = this.world;
    const isIdle = !network.pending.some(({ request }) => request.from === this);
    if (clock.now >= this.inbox.syncedUntil) this.#known.ageOut(clock.now, isIdle);
    this.views.inspect(this.#known.announced);
  }

  // Lifecycle

  checkInvariants(): void {
    const stats = this.cache.getStats();
    const { capacity, limitsBytes } = this.world.setup;
    const isOverLimit = limitsBytes
      ? stats.currentSizeBytes > capacity * ITEM_BYTES
      : stats.currentItemCount > Math.min(capacity, ALL_KEYS.length + OTHER_KEYS);
    if (isOverLimit) this.world.report(new Violation('over the limit', show(stats)));
  }

  /** From here on its store calls fail, as those of a closed tab would never be made. */
  close(): void {
    this.isClosed = true;
    this.views.closeAll();
    const name = `${this.name} is destroyed`;
    const fail = (error: unknown) =>
      this.world.report(new Violation('unexplained error', `${name}: ${error}`));
    this.world.track(name, this.cache.destroy(), () => {}, fail);
  }

  /** The options that both kinds of cache take. */
  protected commonOptions() {
    const { setup, shared, disk } = this.world;
    const { capacity, ttl, idleTtl, staleWhileRevalidate, staleIfError, immutable, maxRetries, timeout } =
      setup;
    const limit = setup.limitsBytes ? { maxSizeBytes: capacity * ITEM_BYTES } : { maxItems: capacity };
    const size = { ...limit, evictionPolicy: setup.policy, sizeOf: () => ITEM_BYTES };
    // In front of a shared tier it would miss messages while its tab is closed, so only a lone one is kept.
    const ownEntries = setup.tiers === 'both' ? new Map<string, Entry>() : disk;
    const privateTier = { name: 'private', open: () => privateStore(this, ownEntries) };
    const sharedTier = { name: 'shared', open: () => shared.connect(this) };
    return {
      ...(setup.customStore
        ? { cacheType: 'custom' as const, customCacheMapFactory: () => synchronousStore(this) }
        : capacity < Infinity && { memoryConfig: { size } }),
      tiers: { none: [], private: [privateTier], shared: [sharedTier], both: [privateTier, sharedTier] }[
        setup.tiers
      ],
      namespace: 'simulation',
      logger: SILENT,
      ttl: setup.ttlByValue ? (value: unknown) => ttlOf(setup, (value as Row).color) : ttl,
      idleTtl,
      staleWhileRevalidate,
      staleIfError,
      immutable,
      maxRetries,
      retryDelay: 100,
      timeout,
      softTimeout: setup.softTimeout,
      storeTimeout: STORE_TIMEOUT,
      maxUnsyncedAge: MAX_UNSYNCED_AGE,
      circuitBreaker: setup.circuitBreaker ? { failureThreshold: 2, recoveryTimeMs: 500 } : undefined,
    };
  }

  /** Sends a call that loads keys or a list, and charges it to each of them. */
  protected loadFromApi<T>(
    name: string,
    loaded: readonly Pick<Subject, 'resource' | 'keys'>[],
    options: { signal?: AbortSignal } | undefined,
    serve: (tell: Tell) => T,
  ): Promise<T> {
    const { budget, server } = this.world;
    for (const { resource, keys } of loaded) {
      const violation = budget.beginCall(this.name, resource, keys);
      if (violation) this.world.report(violation);
      options?.signal?.addEventListener('abort', () => budget.allowBeside(this.name, resource));
    }
    const number = ++this.#loadCount;
    return this.callApi(name, options, serve, (answers) => {
      for (const { resource } of loaded) {
        budget.endCall(this.name, resource);
        const answer = answers.find((each) => each.resource === resource);
        const isContradicted = answer && this.#isContradicted(number, answer);
        if (!answer || isContradicted || !this.#mustKeep(answer)) budget.allowAgain(this.name, resource);
        const told =
          typeof resource === 'number' ? [resource] : (answer?.rows ?? []).map(({ index }) => index);
        for (const key of told) if (server.hasChanged(key)) budget.allowOthers(this.name, resource, key);
      }
    });
  }

  /** Notes an answer, and says whether a load that began later has given one of its rows otherwise. Either may be the newer. */
  #isContradicted(number: number, { resource, rows }: Answer): boolean {
    const isAbsent = typeof resource === 'number' && rows.length === 0;
    let isContradicted = false;
    for (const { index, version } of isAbsent ? [{ index: resource, version: -1 }] : rows) {
      const latest = this.#latestLoads.get(index);
      if (latest && latest.number > number) isContradicted ||= latest.version !== version;
      else this.#latestLoads.set(index, { number, version });
    }
    return isContradicted;
  }

  /** Whether only a change or time can take this answer out of memory. */
  #mustKeep({ resource, rows }: Answer): boolean {
    const { capacity, customStore, maxQueries, ttlByValue } = this.world.setup;
    if (capacity < Infinity || (customStore && (this.hasOutage || this.hasStoreFailed))) return false;
    return typeof resource === 'number'
      ? rows.length > 0
      : maxQueries > 2 && (rows.length > 0 || !ttlByValue);
  }

  /** Sends a call to the API. `serve` runs on the server, and lists what its result will tell the cache. */
  protected callApi<T>(
    name: string,
    options: { signal?: AbortSignal } | undefined,
    serve: (tell: Tell) => T,
    onEnd?: (answers: readonly Answer[]) => void,
  ): Promise<T> {
    const { network, server, oracle } = this.world;
    const answers: Answer[] = [];
    let revision: number;
    const tell: Tell = (resource, rows) => {
      answers.push({ resource, rows: rows.filter(({ color }) => color), revision: server.revision });
    };
    return network.send({
      to: 'api',
      from: this,
      signal: options?.signal,
      describe: () => name,
      apply: () => {
        try {
          return serve(tell);
        } finally {
          revision = server.revision;
        }
      },
      onAnswer: () => {
        for (const answer of answers) oracle.receive(answer);
        onEnd?.(answers);
      },
      onFailure: () => onEnd?.([]),
      lose: () => new ApiError(503, revision),
    });
  }
}

/** The revision at which the server applied a write, which every result of one carries as `version`. */
function revisionOf(result: unknown): number | undefined {
  return Object(Array.isArray(result) ? result[0] : result).version;
}
