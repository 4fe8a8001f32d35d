/** What both kinds of cache offer besides reading and writing: events, figures, a registry and an end. */
import {
  HYDRATION,
  isListId,
  need,
  RESETS,
  TRAFFIC,
  type ItemKey,
  type TrafficObserver,
  type TrafficPort,
} from '@cachework/core';
import type { CacheEventEmitter } from '@cachework/events';
import type { TTLManager } from '@cachework/eviction';
import type { Assembly } from './assemble.ts';
import { infoOf, statsOf } from './describe.ts';
import { EVERYTHING, resetWith } from './engine/change.ts';
import type { Engine } from './engine/engine.ts';
import type { CacheInfo, CacheStats } from './figures.ts';
import type { HydrationPort } from './hydration/port.ts';
import { joinRegistry, leaveRegistries, MEMBER, type Member } from './members.ts';

/** The members that both kinds of cache have. */
export interface BaseCache<V, Key = ItemKey> extends Pick<
  CacheEventEmitter<V, Key>,
  'subscribe' | 'unsubscribe'
> {
  readonly eventEmitter: CacheEventEmitter<V, Key>;
  readonly ttlManager: TTLManager;
  /** Resolves when the stores are open or have missed their deadline. Operations need not wait for it. */
  readonly ready: Promise<void>;
  getCacheInfo(): CacheInfo;
  getStats(): CacheStats;
  /** Resolves when no load or write is running. */
  settled(): Promise<void>;
  /** Takes no more work, and resolves when the writes that it had accepted are out. Stored data stays. */
  destroy(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

/** The new cache is `member.cache`. Its kind adds its own members to that. */
export function createMember(
  assembly: Assembly,
  registry: object | undefined,
  affect?: Member['affect'],
  requests?: HydrationPort['requests'],
): Member {
  const { engine, tiers, ttlManager } = assembly;
  const emitter = (): CacheEventEmitter<unknown, unknown> =>
    need(assembly.emitter, 'Listening', 'withEvents');
  const destroy = (): Promise<void> => {
    leaveRegistries(member);
    return engine.destroy();
  };
  const cache: Omit<BaseCache<unknown, unknown>, 'eventEmitter' | typeof Symbol.asyncDispose> = {
    ttlManager,
    ready: tiers?.ready() ?? Promise.resolve(),
    subscribe: (listener, options) => emitter().subscribe(listener, options),
    unsubscribe: (subscription) => emitter().unsubscribe(subscription),
    getCacheInfo: () => infoOf(assembly),
    getStats: () => statsOf(assembly),
    settled: () => engine.lifecycle.settled(),
    destroy,
  };
  const member: Member = {
    cache,
    peers: new Set(),
    reset: (options) => engine.drop(resetWith(options)),
    invalidate: () => engine.drop(EVERYTHING),
    affect,
  };
  // Where it would throw, spreading or logging the cache must not read it.
  Object.defineProperty(cache, 'eventEmitter', {
    get: emitter,
    enumerable: !!assembly.emitter,
    configurable: true,
  });
  Object.assign(cache, {
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: destroy,
    [MEMBER]: member,
    [TRAFFIC]: trafficPortOf(engine),
    [HYDRATION]: { ...assembly, requests } satisfies HydrationPort,
    [RESETS]: assembly.watches,
  });
  joinRegistry(registry, cache);
  return member;
}

function trafficPortOf(engine: Pick<Engine, 'hooks' | 'memory' | 'onRead'>): TrafficPort {
  let observers: readonly TrafficObserver[] | undefined;

  function setObservers(next: readonly TrafficObserver[]): void {
    observers = next;
    const [only] = next;
    if (next.length > 1) engine.onRead = (id) => next.forEach((observer) => observer.read(id));
    else engine.onRead = only && ((id) => only.read(id));
  }

  const tell: Engine['hooks']['committed'][number] = ({ change, puts, cause }) => {
    for (const observer of observers!) {
      if (change) observer.dropped(change);
      for (const { id, entry } of puts)
        if (entry && !isListId(id)) observer.stored(id, entry, cause !== undefined);
    }
  };

  return (observer) => {
    if (!observers) engine.hooks.committed.push(tell);
    observer.start?.((id) => engine.memory.peek(id));
    setObservers([...(observers ?? []), observer]);
    return () => setObservers(observers!.filter((other) => other !== observer));
  };
}
