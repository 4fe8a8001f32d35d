/** The running loads: who may join one, when one starts, and the source that they all end in, the loader. */
import { MapRenewal, startTimer, steadyNow, throwIfAborted, type Id } from '@cachework/core';
import type { ChangeLog } from './change-log.ts';
import type { Failures } from './failures.ts';
import type { Hooks } from './hooks.ts';
import type { Keeper } from './keeper.ts';
import type { Lifecycle } from './lifecycle.ts';
import { Load, type LoadStart } from './load.ts';
import type { Memory } from './memory.ts';
import type { Monitor } from './monitor.ts';
import { API, type Answer, type Request } from './request.ts';

interface Parts {
  readonly log: Pick<ChangeLog, 'open' | 'close' | 'owns'>;
  readonly hooks: Pick<Hooks, 'source' | 'mayServe' | 'catchUp'>;
  readonly lifecycle: Pick<Lifecycle, 'track' | 'isDestroyed'>;
  readonly memory: Pick<Memory, 'peek'>;
  readonly keeper: Keeper;
  readonly failures: Failures;
  readonly monitor: Monitor;
  readonly bypassCache?: boolean;
  isTransient(error: unknown): boolean;
}

/**
 * However often an id is overtaken, this many of its loads run, and one more waits for a turn. With only one, a call
 * that hangs would hold up the reads that come after a write.
 */
const MAX_RUNNING = 2;
/** After this many loaders within loaders the stack is left to unwind, so that deep recursion cannot overflow it. */
const MAX_NESTING = 32;

export class Loads {
  /** An older load may have hung, so it is left to those who already wait for it. */
  patience = 30_000;

  readonly #parts: Parts;
  /** Oldest first. */
  #byId = new Map<Id, Load[]>();
  readonly #renewal = new MapRenewal();
  /** The load whose loader is being called, until that first returns or awaits. */
  #calling: Load | undefined;
  #nesting = 0;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** A load whose answer would be right for a read that begins now, as far as that can be known yet. */
  joinable(request: Request): Load | undefined {
    const { log, hooks, bypassCache } = this.#parts;
    const { id } = request;
    if (!this.#byId.has(id) || bypassCache) return;
    hooks.catchUp?.();
    const isUnusable = hooks.mayServe?.(id) === 'unusable';
    return this.#byId.get(id)?.findLast((load) => {
      if (load.state === 'landed' || !load.isAlive() || (request.load && !load.request.load)) return false;
      if (load.state === 'queued') return true;
      return (
        !isUnusable && log.owns(load.work, id, load.request.tags) && log.owns(load.work, id, request.tags)
      );
    });
  }

  /** Whether the caller is the loader of this id, or a loader that it has called upon. */
  isOwnLoader(id: Id): boolean {
    if (!this.#calling || !this.#byId.has(id)) return false;
    let asker: Load | undefined = this.#calling;
    while (asker && asker.request.id !== id) asker = asker.parent;
    return asker !== undefined && asker.state !== 'landed';
  }

  /** Runs `work`, whose loads the calling loader does not wait for. */
  detached<T>(work: () => T): T {
    const outer = this.#calling;
    this.#calling = undefined;
    try {
      return work();
    } finally {
      this.#calling = outer;
    }
  }

  /** Reloads an entry for which nobody waits, unless that is being done or has just failed. */
  revalidate(request: Request): void {
    if (this.joinable(request) || this.#parts.failures.isBackingOff(request.id)) return;
    this.detached(() => this.start(this.create(request, {})));
  }

  /** To be started once its first reader has joined. */
  create(request: Request, how: LoadStart): Load {
    const others = this.#byId.get(request.id);
    const load = new Load(request, how, this.#calling, others?.at(-1), this.patience);
    this.#byId.set(request.id, others ? [...others.filter((other) => other.isAlive()), load] : [load]);
    return load;
  }

  start(load: Load): void {
    const { monitor, lifecycle } = this.#parts;
    // Listeners hear of the load once they can join it.
    const run = monitor.events.hold(() => this.#run(load));
    lifecycle.track(load.signal ? Promise.race([run, this.#abandonmentOf(load)]) : run);
  }

  /** Nobody should wait for an abandoned load, which may never end. */
  async #abandonmentOf(load: Load): Promise<void> {
    await new Promise<void>((resolve) => (load.onAbandoned = resolve));
    for (const other of this.#byId.get(load.request.id) ?? []) other.proceed?.();
  }

  /** The innermost source. */
  readonly callLoader = async (load: Load): Promise<Answer> => {
    load.state = 'calling';
    load.tellProgress();
    if (!load.request.load) return { value: undefined, source: API, isStale: false, isOvertaken: false };
    if (this.#nesting >= MAX_NESTING) await undefined;
    throwIfAborted(load.signal);
    const value = await this.#parts.monitor.events.hold(() => this.#call(load));
    const [answer, stored] = this.#parts.keeper.keepLoaded(load, value);
    if (stored) await stored;
    return answer;
  };

  #call(load: Load): Promise<unknown> {
    const outer = this.#calling;
    this.#calling = load;
    this.#nesting++;
    try {
      return load.request.load!(load);
    } finally {
      this.#nesting--;
      this.#calling = outer;
    }
  }

  async #run(load: Load): Promise<void> {
    const { log, hooks, keeper, failures } = this.#parts;
    const { id, tags, composite } = load.request;
    if (load.isSuccessor) while (this.#mustWait(load)) await this.#turnOf(load);
    hooks.catchUp?.();
    load.work = log.open(id, tags);
    load.state = 'searching';
    if (composite) keeper.compositeLoads++;
    try {
      const answer = await hooks.source(load);
      if (load.request.load) failures.succeeded(id);
      this.#finish(load, answer.source);
      for (const reader of load.readers) reader.onAnswer(answer);
    } catch (error) {
      if (!load.isAbandoned) this.#countFailure(load, error);
      this.#finish(load, API, error);
      for (const reader of load.readers) reader.onError(error);
    } finally {
      if (composite) keeper.compositeLoads--;
      log.close(load.work);
    }
  }

  #running(id: Id): Load[] {
    const isRunning = ({ state }: Load): boolean => state === 'searching' || state === 'calling';
    return this.#byId.get(id)?.filter((load) => isRunning(load) && load.isAlive()) ?? [];
  }

  #mustWait(load: Load): boolean {
    return (
      !load.isRefresh && !this.#parts.bypassCache && this.#running(load.request.id).length >= MAX_RUNNING
    );
  }

  /** Resolves when a running load of the id has ended, is abandoned or is overdue. */
  #turnOf(load: Load): Promise<void> {
    const running = this.#running(load.request.id);
    return new Promise((resolve) => {
      const timer = startTimer(resolve, Math.min(...running.map((each) => each.timeLeft())));
      load.proceed = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  #countFailure(load: Load, error: unknown): void {
    const { monitor, failures, memory, lifecycle, isTransient } = this.#parts;
    const { id } = load.request;
    monitor.errors++;
    failures.hasLatestFailed = true;
    if (lifecycle.isDestroyed || !(load.offered ?? memory.peek(id))) return;
    const inARow = failures.failed(id, isTransient(error));
    // A caller who gets the error needs no warning.
    if (inARow > 1 && load.interested === 0)
      monitor.warn(
        'A reload keeps failing, so a stale value is served and reloads back off. Check the loader',
        error,
      );
  }

  #finish(load: Load, tier: string, error?: unknown): void {
    const { id, key } = load.request;
    load.state = 'landed';
    const loads = this.#byId.get(id);
    if (loads?.length === 1 && loads[0] === load) {
      this.#byId = this.#renewal.without(this.#byId, id);
    } else if (loads) {
      const others = loads.filter((other) => other !== load);
      this.#byId.set(id, others);
      for (const other of others) other.proceed?.();
    }
    const { events } = this.#parts.monitor;
    if (!events.listeners.load_finished || (tier === API && !load.request.load)) return;
    const duration = steadyNow() - load.work.startedAt;
    events.emit('load_finished', tier === API ? 'api' : 'cache', {
      key,
      duration,
      tier,
      ...(error !== undefined && { error }),
    });
  }
}
