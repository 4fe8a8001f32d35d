import { ignore, shield, steadyNow } from '@cachework/core';
import type { Work } from './change-log.ts';
import type { Answer, LoadContext, Offer, Request } from './request.ts';

/** A caller that waits for a load. */
export interface Reader {
  /** The load has changed its state, found a stale entry or failed an attempt. */
  onProgress(): void;
  onAnswer(answer: Answer): void;
  onError(error: unknown): void;
}

export interface LoadStart {
  readonly isRefresh?: boolean;
  readonly isAbortable?: boolean;
}

/** One trip to the source, and those who wait for it. */
export class Load implements LoadContext {
  readonly request: Request;
  /** It must reach the API, whatever a store holds. */
  readonly isRefresh: boolean;
  readonly signal: AbortSignal | undefined;
  /** The load whose loader asked for this one, where that is known. */
  readonly parent: Load | undefined;
  /** Whether another load of the id was running when this one was made. */
  readonly isSuccessor: boolean;
  /** For how long it can be joined. It doubles from one overdue load to the next, so a slow API is called less. */
  readonly patience: number;
  /** `searching` is before the loader is called, and `landed` is from when the answer is known. */
  state: 'queued' | 'searching' | 'calling' | 'landed' = 'queued';
  /** Set when it leaves the queue. */
  work!: Work;
  /** Lets it leave the queue. */
  proceed: (() => void) | undefined;
  isAbandoned = false;
  onAbandoned: (() => void) | undefined;
  offered: Offer | undefined;
  /** The error of the latest attempt. */
  error: unknown;
  /** A source may set it. */
  onAttemptFailed: (() => void) | undefined;
  readonly readers: Reader[] = [];
  /** How many of them have not given up. */
  interested = 0;
  readonly #controller: AbortController | undefined;

  constructor(
    request: Request,
    { isRefresh = false, isAbortable }: LoadStart,
    parent: Load | undefined,
    before: Load | undefined,
    patience: number,
  ) {
    this.request = request;
    this.isRefresh = isRefresh;
    this.#controller = isAbortable ? new AbortController() : undefined;
    this.signal = this.#controller?.signal;
    this.parent = parent;
    this.isSuccessor = before !== undefined;
    this.patience = before?.isOverdue() ? 2 * before.patience : patience;
  }

  /** How much longer it can be joined. */
  timeLeft(): number {
    return this.state === 'queued' ? this.patience : this.work.startedAt + this.patience - steadyNow();
  }

  isOverdue(): boolean {
    return this.timeLeft() <= 0;
  }

  /** Whether its answer can still be expected. */
  isAlive(): boolean {
    return !this.isAbandoned && !this.isOverdue();
  }

  /** Gives a stale entry to the readers who would rather have it than wait, or fail. */
  offer(offer: Offer): void {
    this.offered = offer;
    this.tellProgress();
  }

  attemptFailed(error: unknown): void {
    this.error = error;
    this.onAttemptFailed?.();
    this.tellProgress();
  }

  tellProgress(): void {
    for (const reader of this.readers) reader.onProgress();
  }

  /** Every caller has given up. A load that cannot be aborted goes on, and is still worth joining. */
  abandon(reason: unknown): void {
    const controller = this.#controller;
    if (!controller) return;
    this.isAbandoned = true;
    // workerd lets only the request that made a signal touch it.
    shield(() => controller.abort(reason), ignore);
    this.onAbandoned?.();
  }
}
