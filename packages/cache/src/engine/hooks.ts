/** The places at which a layer plugs into the engine. */
import type { Id } from '@cachework/core';
import type { Work } from './change-log.ts';
import type { Change } from './change.ts';
import type { Load } from './load.ts';
import type { Answer, Put, Request } from './request.ts';

/** How far what a cache holds can be relied on. An entry in doubt serves `staleIfError`, and nothing else. */
export type Trust = 'trusted' | 'doubted' | 'unusable';

export type Source = (load: Load) => Promise<Answer>;

/** The write behind a change, for events. */
export interface Cause {
  readonly source: 'api' | 'cache';
  /** The event of each item in `returned`. */
  readonly type?: 'item_created' | 'item_updated' | 'item_set';
  /** Kept or not. */
  readonly returned: readonly Put[];
}

/** Where a commit comes from. A plain `set` or invalidation has none of these but `cause`. */
export interface Origin {
  /** The load or write whose answer it is. */
  readonly work?: Work;
  /** When that began, on the steady clock. A write that the engine does not run gives this alone. */
  readonly startedAt?: number;
  /** The store or channel that told of the change, or held the entries. */
  readonly from?: { readonly name: string };
  /** Takes the entries out of memory, where the usual way would not do. */
  readonly drop?: (ids: readonly Id[], change: Change) => void;
  readonly cause?: Cause;
  /** The request whose whole answer the API has just given. */
  readonly loaded?: { readonly request: Request; readonly value: unknown };
}

/** A change, entries to keep, or both. */
export interface Commit extends Origin {
  readonly change: Change | undefined;
  /** The ids that the change names, and those in memory that it covers. */
  readonly ids: readonly Id[];
  readonly puts: readonly Put[];
}

export interface Hooks {
  /** Asked before memory answers, and before a running load is joined. */
  mayServe?: (id: Id) => Trust;
  /** Where a miss goes. It starts as the loader; a layer wraps it. */
  source: Source;
  /** Awaited before the API is called for a write. */
  beforeWrite?: (work: Work) => Promise<void>;
  /** Called just before memory changes. The write or load waits for a promise that one returns, which must not reject. */
  readonly commit: ((commit: Commit) => Promise<void> | void)[];
  /** Called just after. */
  readonly committed: ((commit: Commit) => void)[];
  /** Where others write the very tables of this cache: applies the changes that they have made so far. */
  catchUp?: () => void;
  /** Called at once by `destroy`. */
  readonly stop: (() => void)[];
  /** Called when the writes that were accepted before `destroy` have ended. */
  readonly close: (() => Promise<void> | void)[];
}
