/** What a part plugs in, and what it is given to do so. */
import type {
  CacheMap,
  Channel,
  ItemKey,
  ItemQuery,
  KeyTypes,
  LocKey,
  SharedStore,
  Table,
  TableCacheMap,
  TierContext,
  ValueTypes,
} from '@cachework/core';
import type { CacheEventEmitter, KeyScheme } from '@cachework/events';
import type { PolicyTable, SizeOptions, TTLManager } from '@cachework/eviction';
import type { TableOptions } from '@cachework/memory';
import type { Engine } from './engine/engine.ts';
import type { Schema } from './engine/entries.ts';
import type { Tables } from './engine/memory.ts';
import type { Monitor } from './engine/monitor.ts';
import type { Request } from './engine/request.ts';
import type { CacheInfo } from './figures.ts';
import type { History } from './hydration/history.ts';
import type { Settings } from './options/settings.ts';
import type { AnyStore } from './options/types.ts';
import type { PagesByCursor, PagesByOffset, ShowGuess, Watches } from './views.ts';

/** A kind of cache: how it names its entries, and what differs in how they are kept. */
export interface Kind extends KeyScheme, Schema {
  /** Keeps the cache's entries apart from those of others in a persistent store. */
  readonly scope: string;
  /** Present for entities. */
  readonly rows?: {
    /** Lets a table check the rows of a list all at once. */
    readonly createGroups: TableOptions<unknown>['createGroups'];
    /** The key of a row, if it has one of this cache. */
    keyOf(row: unknown): ItemKey | undefined;
    /** The rows in the answer to a list's request. */
    listedIn(request: ListRequest, answer: unknown): readonly unknown[];
  };
}

export interface ListRequest extends Request {
  readonly query: ItemQuery;
  readonly locations: readonly LocKey[];
  /** The answer is one row or `null`. */
  readonly isSingle: boolean;
}

/** What a store is opened with. */
export interface StoreContext {
  readonly settings: Settings;
  readonly kind: Kind;
  readonly ttlManager: TTLManager;
  readonly policies: PolicyTable | undefined;
  readonly monitor: Pick<Monitor, 'storeFailed'>;
}

/** A store behind memory, yet to be opened. */
export interface TierOpener {
  readonly name: string;
  open(context: TierContext): SharedStore;
}

/** The store that `cacheType` chose. */
export interface Primary {
  /** Names the synchronous table in events and statistics. */
  readonly name: string;
  readonly implementationType: string;
  readonly table: Table;
  /** The limits that `table` was made with, where it is in memory. */
  readonly size?: SizeOptions;
  /** The map over `table`, where the store brings one. */
  readonly map?: TableCacheMap<unknown>;
  readonly lists?: Table;
  /** To the tabs that share the tables. */
  readonly channel?: Channel;
  /** Present where `table` may hold what an earlier program stored. */
  readonly restore?: Tables['restore'];
  /** The asynchronous store behind `table`. */
  readonly disk?: TierOpener;
  /** A user's own map, which outlives the cache. */
  readonly custom?: CacheMap<unknown>;
  /** What `getCacheInfo` says in place of what `table` would give. */
  describe?(tiers: Tiers): Partial<CacheInfo>;
  /** What users get as `cacheMap`, given the map over `table`. */
  present?(map: TableCacheMap<unknown>, engine: Engine, tiers: Tiers): object;
}

/** What the rest of a cache may know of its tiers. */
export interface Tiers {
  readonly tiers: readonly {
    readonly name: string;
    readonly store: SharedStore;
    /** It is down, and has never answered. */
    readonly isUnavailable: boolean;
  }[];
  /** Resolves when they are open, or have missed their deadline. */
  ready(): Promise<void>;
  /** Resolves when they have taken every change so far. */
  settled(): Promise<void>;
  /** Reads the nearest one, once it has taken every change so far. */
  readonly nearest: Pick<SharedStore, 'get' | 'ids'>;
}

/** What a layer is given. Each takes the few members that it uses. */
export interface LayerContext {
  readonly engine: Engine;
  readonly settings: Settings;
  readonly kind: Kind;
  readonly ttlManager: TTLManager;
}

/** Each `with…` value is an object of some of these. */
export interface Parts {
  readonly adaptive?: PolicyTable;
  readonly policies?: PolicyTable;
  memoryMap?(kta: KeyTypes, primary: Primary): TableCacheMap<unknown>;
  protector?(types: ValueTypes | undefined): <T>(value: T) => T;
  servedPart?(engine: Engine): Table;
  guardTable?(table: Table, protect: <T>(value: T) => T, onFailure: (error: unknown) => void): Table;
  webStorage?(context: StoreContext, name: 'localStorage' | 'sessionStorage'): Primary;
  indexedDB?(context: StoreContext): Primary;
  /** IndexedDB that goes on in localStorage if it fails to open. */
  auto?(context: StoreContext): Primary;
  custom?(context: StoreContext): Primary;
  tierOpener?(context: StoreContext, tier: AnyStore | Settings['tiers'][number]): TierOpener;
  tiers?(context: LayerContext, openers: readonly TierOpener[]): Tiers;
  tabs?(context: LayerContext, channel: Channel): void;
  events?(context: LayerContext): CacheEventEmitter<unknown, unknown>;
  watches?(context: LayerContext): Watches;
  optimistic?(context: LayerContext, watches: Watches): ShowGuess;
  pagesByOffset?(context: LayerContext, watches: Watches): PagesByOffset;
  pagesByCursor?(context: LayerContext, watches: Watches): PagesByCursor;
  history?(context: LayerContext): History;
  timeout?(context: LayerContext): void;
  circuitBreaker?(context: LayerContext): void;
  retries?(context: LayerContext): void;
  /** The host's own way to keep work alive, where the user gives none. */
  waitUntil?(work: Promise<unknown>): void;
}

/** The parts of an entry point. Lists are nested and not spread, because bundlers keep whatever is spread. */
export type BuiltIn = readonly (Parts | readonly Parts[])[];
