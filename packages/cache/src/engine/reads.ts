/** A read: from memory if that may answer, else by joining or starting a load. */
import { CacheworkError, excerpt, isFresh, oneShotKind, throwIfAborted, type Entry } from '@cachework/core';
import type { ChangeLog } from './change-log.ts';
import type { Entries } from './entries.ts';
import type { Failures } from './failures.ts';
import type { Hooks, Trust } from './hooks.ts';
import type { Load } from './load.ts';
import type { Loads } from './loads.ts';
import type { Memory } from './memory.ts';
import { countIn, type Monitor } from './monitor.ts';
import { answerOf, WaitingReader, type ReaderHost } from './reader.ts';
import { API, type Answer, type ReadOptions, type Request } from './request.ts';

interface Parts {
  readonly memory: Pick<Memory, 'find' | 'use'>;
  readonly memoryName: string;
  readonly entries: Pick<Entries, 'isInWindow'>;
  readonly log: Pick<ChangeLog, 'hasStampsSince'>;
  readonly hooks: Pick<Hooks, 'mayServe'>;
  readonly loads: Loads;
  readonly failures: Failures;
  readonly monitor: Monitor;
  readonly softTimeout?: number;
  isTransient(error: unknown): boolean;
  /** False when nothing in memory may be served, as after `destroy`. */
  isOpen(): boolean;
}

export type Read = (request: Request, options: ReadOptions) => Answer | Promise<Answer>;

/** The result answers at once where it can, and may throw. */
export function createRead(parts: Parts): Read {
  const { memory, memoryName, entries, log, hooks, loads, failures, monitor } = parts;

  const trustIn = ({ id }: Request): Trust =>
    parts.isOpen() ? (hooks.mayServe?.(id) ?? 'trusted') : 'unusable';

  const host: ReaderHost = {
    ...parts,
    offerOf({ offered, request }) {
      if (offered && trustIn(request) !== 'unusable' && !offered.isOvertaken()) return offered;
    },
    // Looked up afresh, because the entry may have been removed while the load ran.
    fallbackFor(request, load) {
      const inMemory = fallbackInMemory(request);
      if (inMemory) return inMemory;
      const stale = host.offerOf(load);
      if (stale && entries.isInWindow(stale.entry, 'staleIfError'))
        return answerOf(stale.entry, stale.source);
    },
    countHit({ key }, tier, isStale) {
      countIn(monitor.tierHits, tier);
      announceHit(key, tier, isStale);
    },
    countMiss({ key }) {
      monitor.misses++;
      if (monitor.events.listeners.cache_miss) monitor.events.emit('cache_miss', 'cache', { key });
    },
  };

  function announceHit(key: unknown, tier: string, isStale: boolean): void {
    if (isStale) countIn(monitor.staleHits, tier);
    if (monitor.events.listeners.cache_hit) monitor.events.emit('cache_hit', 'cache', { key, isStale, tier });
  }

  function hit({ key }: Request, entry: Entry): Answer {
    const answer = answerOf(entry, memoryName);
    monitor.memoryHits++;
    announceHit(key, memoryName, answer.isStale);
    return answer;
  }

  function fallbackInMemory(request: Request): Answer | undefined {
    const trust = trustIn(request);
    const entry = trust === 'unusable' ? undefined : memory.find(request);
    if (!entry || !entries.isInWindow(entry, 'staleIfError')) return;
    return { ...answerOf(entry, memoryName), isStale: trust === 'doubted' || !isFresh(entry) };
  }

  /** The stale value, at once, for an id whose loads keep failing. */
  function fallbackWhileFailing(request: Request): Answer | undefined {
    const fallback = failures.keepsFailing(request.id) && fallbackInMemory(request);
    if (!fallback) return;
    loads.revalidate(request);
    monitor.fallbacks++;
    host.countMiss(request);
    return fallback;
  }

  function waitFor(load: Load, request: Request, options: ReadOptions): Promise<Answer> {
    return new Promise((resolve, reject) => new WaitingReader(host, request, options, load, resolve, reject));
  }

  function join(load: Load, request: Request, options: ReadOptions): Promise<Answer> {
    // A change since the load began may concern ids and tags that only its answer will show.
    const mustCheck = load.state !== 'queued' && log.hasStampsSince(load.work);
    const check = (answer: Answer): ReturnType<Read> => {
      if (mustCheck && answer.isOvertaken) return read(request, options);
      // Only the caller who started the load can use such a value.
      if (answer.source === API && oneShotKind(answer.value))
        return read(request, { ...options, refresh: true });
      return answer;
    };
    const loadAlone = (error: unknown): ReturnType<Read> => {
      if (parts.isTransient(error)) throw error;
      return read(request, options);
    };
    // A batch may fail for the sake of another key, which is no business of a caller with a loader of its own.
    const canLoadAlone = load.request.isBatched && !request.isBatched && request.load;
    return waitFor(load, request, options).then(check, canLoadAlone ? loadAlone : undefined);
  }

  function read(request: Request, options: ReadOptions): Answer | Promise<Answer> {
    const { signal, refresh, allowStale = true } = options;
    throwIfAborted(signal);
    const entry = !refresh && trustIn(request) === 'trusted' ? memory.use(request) : undefined;
    if (entry && isFresh(entry)) return hit(request, entry);
    if (entry && allowStale && entries.isInWindow(entry, 'staleWhileRevalidate')) {
      loads.revalidate(request);
      return hit(request, entry);
    }
    const fallback = allowStale && !refresh && fallbackWhileFailing(request);
    if (fallback) return fallback;
    if (loads.isOwnLoader(request.id)) throw cycleError(request);

    const running = !refresh && loads.joinable(request);
    if (running) return join(running, request, options);
    const load = loads.create(request, { isRefresh: refresh, isAbortable: !!signal });
    const answer = waitFor(load, request, options);
    loads.start(load);
    return answer;
  }

  return read;
}

export function cycleError({ key }: Request): CacheworkError {
  return new CacheworkError('LOAD_CYCLE', `The loader of ${excerpt(key)} asks for its own key`);
}
