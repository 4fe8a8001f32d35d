/** Puts a cache together from its options and parts: the stores, the engine, and the layers in their order. */
import { isListId, need, type OptionRules, type Table } from '@cachework/core';
import type { CacheEventEmitter } from '@cachework/events';
import { TTLManager } from '@cachework/eviction';
import { Engine } from './engine/engine.ts';
import { Monitor } from './engine/monitor.ts';
import type { Request } from './engine/request.ts';
import type { History } from './hydration/history.ts';
import { toSettings, transienceUnder, type Settings } from './options/settings.ts';
import type { CacheOptions, CommonOptions } from './options/types.ts';
import type { BuiltIn, Kind, LayerContext, Parts, Primary, StoreContext, Tiers } from './part.ts';
import { inMemory } from './stores/memory.ts';
import { openTables } from './stores/tables.ts';
import type { ShowGuess, Watches, WatchOptions } from './views.ts';

/** What both kinds of cache are built on. A layer whose part is missing is `undefined`. */
export interface Assembly extends LayerContext {
  readonly parts: Parts;
  readonly primary: Primary;
  readonly tiers: Tiers | undefined;
  readonly emitter: CacheEventEmitter<unknown, unknown> | undefined;
  readonly history: History | undefined;
  readonly watches: Watches | undefined;
  /** These two throw if their part is missing. */
  watch(ask: () => Request, options: WatchOptions | undefined): unknown;
  readonly showGuess: ShowGuess;
}

/** The parts of an entry point, and those that the option `use` adds. */
export function partsFor(builtIn: BuiltIn, options: Pick<CommonOptions, 'use'> | undefined): Parts {
  return Object.assign({}, ...builtIn.flat(), ...(Array.isArray(options?.use) ? options.use : [])) as Parts;
}

/** Throws if these options, of a cache or of one call, ask for retries that the cache cannot make. */
export function checkRetries(
  parts: Parts,
  options: Pick<CommonOptions, 'maxRetries' | 'retryDelay' | 'shouldRetry'> | undefined,
): void {
  if (options?.maxRetries || (options?.retryDelay ?? options?.shouldRetry) !== undefined)
    need(parts.retries, 'Retrying', 'withRetries');
}

/** Checks options, and fills in the defaults for a cache with these parts. */
export function settingsFor(parts: Parts, options: CacheOptions | undefined, rules: OptionRules): Settings {
  const settings = toSettings(options, rules);
  checkRetries(parts, options);
  return parts.retries ? settings : Object.freeze({ ...settings, maxRetries: 0 });
}

export function assemble(parts: Parts, settings: Settings, kind: Kind): Assembly {
  // Before anything is opened, which a missing part would leave behind.
  const layers = [
    settings.timeout && need(parts.timeout, 'timeout', 'withTimeout'),
    settings.circuitBreaker && need(parts.circuitBreaker, 'circuitBreaker', 'withCircuitBreaker'),
    parts.retries,
  ];
  if (settings.enableDebugLogging) need(parts.events, 'enableDebugLogging', 'withEvents');
  const protect = settings.immutable
    ? need(parts.protector, 'immutable', 'withImmutable')(settings.types)
    : keep;

  const monitor = new Monitor(settings.logger, kind.kta[0]);
  const ttlManager = new TTLManager(typeof settings.ttl === 'number' ? settings.ttl : undefined);
  const storeContext: StoreContext = {
    settings,
    kind,
    ttlManager,
    monitor,
    policies: parts.policies ?? parts.adaptive,
  };
  const behind = settings.tiers.map((tier) =>
    need(parts.tierOpener, 'tiers', 'withTiers')(storeContext, tier),
  );
  const primary = openPrimary(parts, storeContext);
  const openers = primary.disk ? [primary.disk, ...behind] : behind;
  const isPlainMemory = !primary.restore && !settings.immutable;
  const guard = (table: Table): Table =>
    isPlainMemory
      ? table
      : parts.guardTable!(table, protect, (error) => monitor.storeFailed(primary.name, error));
  const tables = openTables(storeContext, primary, guard);

  const engine = new Engine(
    {
      ...settings,
      protect,
      isDurable: !!tables.restore || openers.length > 0,
      isTransient: transienceUnder(settings),
      waitUntil: settings.waitUntil ?? parts.waitUntil,
    },
    kind,
    tables,
    monitor,
  );
  for (const table of tables.all) table.onEvict = evictionReporter(monitor, kind);

  // Each hook is called in the order of plugging in. Tiers come first, so that a listener's write reaches them later.
  const context: LayerContext = { engine, settings, kind, ttlManager };
  for (const add of layers) if (add) add(context);
  const tiers = openers.length > 0 ? parts.tiers!(context, openers) : undefined;
  if (primary.channel) parts.tabs!(context, primary.channel);
  const emitter = parts.events?.(context);
  // Before the watches, so that a listener that hydrates finds the change recorded.
  const history = parts.history?.(context);
  const watches = parts.watches?.(context);
  const optimistic = parts.optimistic?.(context, watches!);
  engine.hooks.stop.push(() => ttlManager.destroy());
  engine.hooks.close.push(tables.close);
  return {
    ...context,
    parts,
    primary,
    tiers,
    emitter,
    history,
    watches,
    watch: (ask, options) =>
      need(watches, 'Watching', 'withWatches').open(watches!.subjectOf(ask), options).watch,
    showGuess: (guess) => need(optimistic, 'optimistic', 'withOptimistic')(guess),
  };
}

function keep<T>(value: T): T {
  return value;
}

function openPrimary(parts: Parts, context: StoreContext): Primary {
  const { cacheType } = context.settings;
  const feature = `cacheType '${cacheType}'`;
  switch (cacheType) {
    case 'memory':
      return inMemory(context);
    case 'custom':
      return need(parts.custom, feature, 'withCustomStore')(context);
    case 'indexedDB':
      return need(parts.indexedDB, feature, 'withIndexedDB')(context);
    case 'auto':
      return need(parts.auto, feature, 'withAutoStore')(context);
    default:
      return need(parts.webStorage, feature, 'withWebStorage')(context, cacheType);
  }
}

function evictionReporter(monitor: Monitor, kind: Kind): Table['onEvict'] {
  return (id, reason, value, key) => {
    if (isListId(id)) return;
    if (reason === 'size') monitor.evictions++;
    const { events } = monitor;
    if (events.listeners.item_evicted)
      events.emit('item_evicted', 'cache', { key: kind.keyOf(id, { value, key }), reason });
  };
}
