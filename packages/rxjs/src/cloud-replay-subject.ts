import { CacheworkError, checkFunction, invalid, type EventLog } from '@cachework/core';
import {
  AsyncSubject,
  EMPTY,
  map,
  mergeMap,
  Observable,
  share,
  type Subscription,
  type SubjectLike,
} from 'rxjs';
import { onExpiry, toExpiry } from './expiry.ts';
import { checkLog, follow, replayUntil } from './log-streams.ts';

/**
 * A replaying subject whose history is an event log. Each subscriber gets the unexpired history and then the
 * values of every subject on that log, each once and in the log's order.
 */
export class CloudReplaySubject<T = unknown> extends Observable<T> implements SubjectLike<T> {
  private readonly log: EventLog<T>;
  private readonly ended: AsyncSubject<void>;
  private readonly expired: Observable<T>;
  private readonly listeners = new Map<(value: T) => void, Subscription>();
  private readonly appending = new Set<Promise<unknown>>();
  private isOpen = true;

  constructor(log: EventLog<T> | EventLog) {
    checkLog(log);
    const ended = new AsyncSubject<void>();
    super((subscriber) => replayUntil(this.log, ended).subscribe(subscriber));
    this.log = log as EventLog<T>;
    this.ended = ended;
    this.expired = expirations(this.log).pipe(share());
  }

  /** True once it takes no more values. */
  get closed(): boolean {
    return !this.isOpen;
  }

  /**
   * Appends a value, which is replayed until `expiresAt` (a `Date` or epoch milliseconds). Resolves once it is
   * stored, and rejects if it could not be; the subject stays open.
   */
  async next(value: T, expiresAt?: number | Date): Promise<void> {
    if (this.closed) throw new CacheworkError('SUBJECT_CLOSED', 'The subject is closed, and takes no values');
    const append = this.log.append(value, toExpiry(expiresAt));
    this.appending.add(append);
    await append.finally(() => this.appending.delete(append));
  }

  /**
   * Closes this subject, but not the log. Subscribers complete after the last value that it took. A later one gets
   * the log as it then stands, and completes.
   */
  complete(): void {
    this.close(() => {
      this.ended.next();
      this.ended.complete();
    });
  }

  /** Closes this subject, but not the log, and fails its subscribers. */
  error(error: unknown): void {
    this.close(() => this.ended.error(error));
  }

  /** The same as `complete`, under the name by which a `Subject` is closed. */
  unsubscribe(): void {
    this.complete();
  }

  /** The values, without the means to add one. */
  asObservable(): Observable<T> {
    return new Observable((subscriber) => this.subscribe(subscriber));
  }

  /** Calls `listener` with each value of the log, whoever appended it, when it expires. */
  on(event: 'expired', listener: (value: T) => void): this {
    checkListener(event, listener);
    if (this.isOpen && !this.listeners.has(listener)) {
      this.listeners.set(
        listener,
        this.expired.subscribe({ next: listener, error: (error) => this.error(error) }),
      );
    }
    return this;
  }

  /** Removes a listener that `on` added. */
  off(event: 'expired', listener: (value: T) => void): this {
    checkListener(event, listener);
    this.listeners.get(listener)?.unsubscribe();
    this.listeners.delete(listener);
    return this;
  }

  private close(tellSubscribers: () => void): void {
    if (this.closed) return;
    this.isOpen = false;
    for (const listener of this.listeners.keys()) this.off('expired', listener);
    if (this.appending.size === 0) tellSubscribers();
    else void Promise.allSettled(this.appending).then(tellSubscribers);
  }
}

function expirations<T>(log: EventLog<T>): Observable<T> {
  return follow(log).pipe(
    mergeMap(({ value, expiresAt }) =>
      expiresAt === undefined ? EMPTY : reached(expiresAt).pipe(map(() => value)),
    ),
  );
}

function reached(time: number): Observable<void> {
  return new Observable((subscriber) =>
    onExpiry(time, () => {
      subscriber.next();
      subscriber.complete();
    }),
  );
}

function checkListener(event: unknown, listener: unknown): void {
  if (event !== 'expired') throw invalid('INVALID_ARGUMENT', 'The event', '"expired"', event);
  checkFunction(listener, 'The listener');
}
