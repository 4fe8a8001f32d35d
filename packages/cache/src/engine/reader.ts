import { abortReason, isFresh, onAbort, startTimer, type Entry, type Timer } from '@cachework/core';
import type { Entries } from './entries.ts';
import type { Failures } from './failures.ts';
import type { Load, Reader } from './load.ts';
import type { Monitor } from './monitor.ts';
import { API, type Answer, type Offer, type ReadOptions, type Request } from './request.ts';

/** What a waiting reader needs to know of its cache. */
export interface ReaderHost {
  readonly entries: Pick<Entries, 'isInWindow'>;
  readonly failures: Pick<Failures, 'keepsFailing' | 'isRetryInVain'>;
  readonly monitor: Monitor;
  readonly softTimeout?: number;
  isTransient(error: unknown): boolean;
  /** The stale entry that the load has found in a store, unless it has been overtaken since. */
  offerOf(load: Load): Offer | undefined;
  /** What the reader would get under `staleIfError`. */
  fallbackFor(request: Request, load: Load): Answer | undefined;
  countHit(request: Request, source: string, isStale: boolean): void;
  countMiss(request: Request): void;
}

export function answerOf(entry: Entry, source: string): Answer {
  return { value: entry.value, source, isStale: !isFresh(entry), isOvertaken: false };
}

/** One caller's wait for a load, which a stale value or the caller's signal may end sooner. */
export class WaitingReader implements Reader {
  readonly #host: ReaderHost;
  readonly #request: Request;
  readonly #load: Load;
  readonly #allowsStale: boolean;
  readonly #resolve: (answer: Answer) => void;
  readonly #reject: (error: unknown) => void;
  /** A read is a miss from when it waits for the API; until then a store may still make it a hit. */
  #state: 'searching' | 'missed' | 'done' = 'searching';
  #hasWaitedEnough = false;
  #timer: Timer | undefined;
  #stopListening: (() => void) | undefined;

  constructor(
    host: ReaderHost,
    request: Request,
    { signal, refresh, allowStale }: ReadOptions,
    load: Load,
    resolve: (answer: Answer) => void,
    reject: (error: unknown) => void,
  ) {
    this.#host = host;
    this.#request = request;
    this.#load = load;
    this.#allowsStale = allowStale !== false && !refresh;
    this.#resolve = resolve;
    this.#reject = reject;
    load.readers.push(this);
    load.interested++;
    if (signal) this.#stopListening = onAbort(signal, () => this.#giveUp(abortReason(signal)));
    const softTimeout = request.policy?.softTimeout ?? host.softTimeout;
    if (softTimeout !== undefined && this.#allowsStale) this.#startSoftTimeout(softTimeout);
    this.onProgress();
  }

  onProgress(): void {
    if (this.#state === 'done') return;
    const load = this.#load;
    const stale = this.#allowsStale && this.#host.offerOf(load);
    if (
      stale &&
      this.#state === 'searching' &&
      this.#host.entries.isInWindow(stale.entry, 'staleWhileRevalidate')
    ) {
      this.#end();
      this.#host.countHit(this.#request, stale.source, true);
      return this.#resolve(answerOf(stale.entry, stale.source));
    }
    if (load.state === 'calling') this.#miss();
    if (this.#allowsStale && (this.#hasWaitedEnough || this.#expectsFailure())) this.#fallBack();
  }

  onAnswer(answer: Answer): void {
    if (this.#state === 'done') return;
    if (answer.source === API) this.#miss();
    else if (this.#state === 'searching') this.#host.countHit(this.#request, answer.source, false);
    this.#end();
    this.#resolve(answer);
  }

  onError(error: unknown): void {
    if (this.#state === 'done') return;
    const host = this.#host;
    if (this.#allowsStale && host.fallbackFor(this.#request, this.#load)) {
      if (host.isTransient(error)) return this.#fallBack();
      const advice = 'If it should, say so with the option isTransient';
      host.monitor.warn(
        `staleIfError did not cover an error that is not known to be transient. ${advice}`,
        error,
      );
    }
    this.#miss();
    this.#end();
    this.#reject(error);
  }

  /** Whether the API is known to be failing, so that waiting for it is unlikely to pay. */
  #expectsFailure(): boolean {
    const host = this.#host;
    const { id } = this.#request;
    const { error } = this.#load;
    if (host.failures.keepsFailing(id)) return true;
    if (error === undefined || !host.failures.isRetryInVain(id)) return false;
    return !!host.fallbackFor(this.#request, this.#load) && host.isTransient(error);
  }

  #startSoftTimeout(delay: number): void {
    this.#timer = startTimer(() => {
      this.#hasWaitedEnough = true;
      this.onProgress();
    }, delay);
  }

  #fallBack(): void {
    const fallback = this.#state !== 'done' && this.#host.fallbackFor(this.#request, this.#load);
    if (!fallback) return;
    this.#miss();
    this.#end();
    if (fallback.isStale) this.#host.monitor.fallbacks++;
    this.#resolve(fallback);
  }

  #miss(): void {
    if (this.#state !== 'searching') return;
    this.#state = 'missed';
    this.#host.countMiss(this.#request);
  }

  #giveUp(reason: unknown): void {
    if (this.#state === 'done') return;
    this.#end();
    this.#reject(reason);
    if (this.#load.interested === 0) this.#load.abandon(reason);
  }

  #end(): void {
    if (this.#state !== 'done') this.#load.interested--;
    this.#state = 'done';
    clearTimeout(this.#timer);
    this.#stopListening?.();
  }
}
