import {
  aBoolean,
  aDuration,
  aFunction,
  anArray,
  anObject,
  aPositiveDuration,
  aSignal,
  CacheworkError,
  checkFunction,
  chooseName,
  idOf,
  ignore,
  onAbort,
  readOptions,
  shield,
  startIdleTimer,
  startTimer,
  toKey,
  type Duration,
  type ItemKey,
  type KeyInput,
  type Resolved,
  type Timer,
} from '@cachework/core';
import Queue from 'yocto-queue';
import {
  DEFAULT_EVENT_TYPES,
  DIAGNOSTIC_EVENT_TYPES,
  type CacheEvent,
  type CacheEventType,
  type DefaultEventType,
} from './events.ts';
import { compileFilters, type EventFilters, type KeyScheme } from './filter.ts';

/** Which events a listener hears, and for how long. */
export interface SubscriptionOptions<
  Type extends CacheEventType = CacheEventType,
  KeyArgument = KeyInput,
> extends EventFilters<KeyArgument> {
  /** Default: all but the diagnostic events, which are heard only when named here. */
  readonly eventTypes?: readonly Type[];
  /** Delivers only the last event of a burst, this long after it. */
  readonly debounceMs?: Duration;
  /** Gets what the listener throws. Default: the cache's logger. */
  readonly onError?: (error: unknown, event: CacheEvent<unknown, unknown>) => void;
  /** Ends the subscription. */
  readonly signal?: AbortSignal;
  /** The subscription lasts only while you hold the listener or the subscription. */
  readonly useWeakRef?: boolean;
  /** Ends the subscription after this long without an event. */
  readonly idleTimeoutMs?: Duration;
}

/** A listener's place in an emitter. */
export interface Subscription {
  readonly id: string;
  unsubscribe(): void;
  isActive(): boolean;
  getOptions(): Resolved<SubscriptionOptions<CacheEventType, unknown>>;
}

/** A listener that hears events of these types. */
export type CacheListener<V = unknown, Key = ItemKey, Type extends CacheEventType = DefaultEventType> = (
  event: Extract<CacheEvent<V, Key>, { type: Type }>,
) => unknown;

/** What names a key in a filter: for entities a bare id will do. */
type ArgumentFor<Key> = [Key] extends [ItemKey] ? KeyInput : Key;

type AnyEvent = CacheEvent<unknown, unknown>;
type Listener = (event: AnyEvent) => unknown;

interface Subscriber {
  readonly options: Resolved<SubscriptionOptions<CacheEventType, unknown>>;
  readonly types: readonly CacheEventType[];
  readonly passes: (event: AnyEvent) => boolean;
  readonly listener: { deref(): Listener | undefined };
  readonly end: () => void;
  debounceTimer?: Timer;
  stopWaiting?: () => void;
  idleTimer?: Timer;
}

const RULES = {
  eventTypes: anArray,
  keys: anArray,
  locations: anArray,
  query: anObject,
  debounceMs: aDuration,
  onError: aFunction,
  signal: aSignal,
  useWeakRef: aBoolean,
  idleTimeoutMs: aPositiveDuration,
};

const ANY_KEY: KeyScheme = { kta: ['item'], idOf: (key) => idOf(toKey(key, ['item']), ['item']) };

/** Delivers events synchronously and in order. A listener that throws harms nobody. */
export class CacheEventEmitter<V = unknown, Key = ItemKey> {
  /** @internal Keeps Vue from wrapping this in a proxy, behind which private members fail. */
  readonly [Symbol.toStringTag]: string = 'CacheEventEmitter';
  /** @internal The number of subscribers to each type, so that an event nobody hears is never built. */
  readonly listeners: Record<CacheEventType, number> = Object.fromEntries(
    [...DEFAULT_EVENT_TYPES, ...DIAGNOSTIC_EVENT_TYPES].map((type) => [type, 0]),
  ) as Record<CacheEventType, number>;
  /** @internal The subscriptions ever made. */
  subscriptionTotal = 0;
  /** @internal Holds this emitter while it has subscribers, so that its cache stays alive for them. */
  anchors: Set<object> | undefined;
  /** @internal */
  scheme: KeyScheme = ANY_KEY;
  /** @internal */
  logger: Pick<Console, 'error'> = console;

  readonly #subscribers = new Map<string, Subscriber>();
  readonly #queue = new Queue<AnyEvent>();
  #isHolding = false;
  #isDestroyed = false;

  subscribe<Type extends CacheEventType = DefaultEventType>(
    listener: CacheListener<V, Key, Type>,
    options: SubscriptionOptions<Type, ArgumentFor<Key>> = {},
  ): Subscription {
    if (this.#isDestroyed) throw new CacheworkError('CACHE_DESTROYED', 'The emitter has been destroyed');
    checkFunction(listener, 'A listener');
    const checked = readOptions(options, RULES);
    const reference = options.useWeakRef ? new WeakRef(listener) : { deref: () => listener };
    const handle = this.#add(reference as Subscriber['listener'], checked);
    // Holding the handle is one way to keep a weak listener alive.
    return Object.defineProperty(handle, 'listener', { value: listener });
  }

  /** Takes a subscription or its id. False if it had ended already. */
  unsubscribe(subscription: Subscription | string): boolean {
    const id = typeof subscription === 'string' ? subscription : subscription?.id;
    const subscriber = this.#subscribers.get(id);
    if (!subscriber) return false;
    this.#subscribers.delete(id);
    if (this.#subscribers.size === 0) this.anchors?.delete(this);
    for (const type of subscriber.types) this.listeners[type]--;
    clearTimeout(subscriber.debounceTimer);
    clearTimeout(subscriber.idleTimer);
    subscriber.stopWaiting?.();
    return true;
  }

  emit(event: CacheEvent<V, Key>): void {
    this.hold(() => this.#queue.enqueue(event));
  }

  /** @internal Runs `work`, then delivers what it emitted, so that no listener sees a change half made. */
  hold<T>(work: () => T): T {
    if (this.#isHolding) return work();
    this.#isHolding = true;
    try {
      return work();
    } finally {
      if (this.#queue.size > 0) this.#deliver();
      this.#isHolding = false;
    }
  }

  getSubscriptionCount(): number {
    return this.getSubscriptions().length;
  }

  getSubscriptions(): { id: string; options: Resolved<SubscriptionOptions<CacheEventType, unknown>> }[] {
    return [...this.#subscribers]
      .filter(([, subscriber]) => this.#listenerOf(subscriber))
      .map(([id, { options }]) => ({ id, options: { ...options } }));
  }

  /** Ends every subscription, and refuses new ones. */
  destroy(): void {
    this.#isDestroyed = true;
    for (const id of this.#subscribers.keys()) this.unsubscribe(id);
  }

  /** Apart from `subscribe`, so that no closure made here can hold a weak listener. */
  #add(listener: Subscriber['listener'], options: Subscriber['options']): Subscription {
    const known = Object.keys(this.listeners) as CacheEventType[];
    const types = options.eventTypes?.map((type) => chooseName('eventTypes', type, known));
    const passes = compileFilters(options, this.scheme);
    // The random part keeps one emitter from ending another's subscription.
    const id = `${++this.subscriptionTotal}-${Math.random().toString(36).slice(2)}`;
    const end = (): void => void this.unsubscribe(id);
    const subscriber: Subscriber = {
      options,
      types: types ?? DEFAULT_EVENT_TYPES,
      passes,
      listener: { deref: () => (this.#subscribers.has(id) ? listener.deref() : undefined) },
      end,
    };
    this.#subscribers.set(id, subscriber);
    this.anchors?.add(this);
    for (const type of subscriber.types) this.listeners[type]++;
    this.#postponeIdling(subscriber);
    if (options.signal) subscriber.stopWaiting = onAbort(options.signal, end);
    return {
      id,
      unsubscribe: end,
      isActive: () => this.#subscribers.has(id),
      getOptions: () => ({ ...options }),
    };
  }

  /** Events that listeners raise join the end of the queue. */
  #deliver(): void {
    for (const event of this.#queue.drain()) {
      for (const subscriber of [...this.#subscribers.values()]) this.#offer(subscriber, event);
    }
  }

  #listenerOf(subscriber: Subscriber): Listener | undefined {
    const listener = subscriber.listener.deref();
    if (!listener) subscriber.end();
    return listener;
  }

  #offer(subscriber: Subscriber, event: AnyEvent): void {
    this.#shielded(subscriber, event, () => {
      if (!this.#listenerOf(subscriber) || !subscriber.types.includes(event.type)) return;
      if (!subscriber.passes(event)) return;
      this.#postponeIdling(subscriber, true);
      const deliver = (): unknown => this.#listenerOf(subscriber)?.(event);
      const { debounceMs } = subscriber.options;
      if (!debounceMs) return deliver();
      clearTimeout(subscriber.debounceTimer);
      subscriber.debounceTimer = startTimer(() => this.#shielded(subscriber, event, deliver), debounceMs);
    });
  }

  #shielded({ options: { onError } }: Subscriber, event: AnyEvent, work: () => unknown): void {
    const log = (error: unknown): void =>
      shield(() => this.logger.error(`A listener of ${event.type} threw`, error), ignore);
    shield(work, onError ? (error) => shield(() => onError(error, event), log) : log);
  }

  #postponeIdling(subscriber: Subscriber, isDelivering?: boolean): void {
    const { idleTimeoutMs = Infinity, debounceMs = 0 } = subscriber.options;
    clearTimeout(subscriber.idleTimer);
    const delay = idleTimeoutMs + (isDelivering ? debounceMs : 0);
    if (delay < Infinity) subscriber.idleTimer = startIdleTimer(subscriber.end, delay);
  }
}
