/** What the engine is asked, and what it answers. */
import type { Entry, Id } from '@cachework/core';

/** How an entry is loaded and kept, where that differs from its cache. Durations are milliseconds. */
export interface EntryPolicy {
  readonly ttl?: number | ((value: unknown) => unknown);
  readonly staleWhileRevalidate?: number;
  readonly staleIfError?: number;
  readonly softTimeout?: number;
  readonly maxRetries?: number;
  readonly retryDelay?: number;
  readonly shouldCache?: (value: unknown) => boolean;
}

/** The place of an entry. */
export interface Target {
  readonly id: Id;
  /** For events. A list has none. */
  readonly key?: unknown;
  /** The tags that are known before the value is. */
  readonly tags?: readonly string[];
  /** All the tags, where they depend on the value. */
  readonly tagsOf?: (value: unknown) => readonly string[] | undefined;
  readonly policy?: EntryPolicy;
}

/** What a loader is given. */
export interface LoadContext {
  /** There only if the caller who started the load gave one. */
  readonly signal: AbortSignal | undefined;
  /** To be told of each attempt that fails. */
  attemptFailed(error: unknown): void;
}

/** An entry, and how to get it from the API. */
export interface Request extends Target {
  readonly load?: (context: LoadContext) => Promise<unknown>;
  /** Its load may share a call to the API with others of the same tick. */
  readonly isBatched?: boolean;
  readonly composite?: Composite;
}

/** An answer that is kept as several entries: its members, and one that names them. */
export interface Composite {
  /** The members, and last the entry that names them. */
  split(request: Request, answer: unknown): Put[];
  memberIdsOf(entry: Entry): Id[];
  /** The answer, as stale as its stalest part; `undefined` if it is no longer whole. */
  join(entry: Entry, members: readonly (Entry | undefined)[]): Entry | undefined;
  /** What one caller gets of an answer that several share. */
  copy(request: Request, answer: unknown): unknown;
}

/** A value on its way into the stores. Without an `entry` it is not to be kept. */
export interface Put {
  readonly id: Id;
  readonly value: unknown;
  readonly entry: Entry | undefined;
}

/** A stale entry that a source has found on its way to the loader. */
export interface Offer {
  /** The name of the store that held it. */
  readonly source: string;
  readonly entry: Entry;
  /** Whether a change that concerns it has come since its load began. */
  isOvertaken(): boolean;
}

export interface Answer {
  readonly value: unknown;
  /** The name of the store that answered, or `'api'`. */
  readonly source: string;
  /** It came out of a stale window. */
  readonly isStale: boolean;
  /** A change that concerns it came while it loaded, so it was not kept. */
  readonly isOvertaken: boolean;
}

export const API = 'api';

/** How one read behaves. */
export interface ReadOptions {
  /** Ends this caller's wait. The load itself is aborted once every caller has given up. */
  readonly signal?: AbortSignal;
  /** Asks the API, whatever is cached. */
  readonly refresh?: boolean;
  /** Set it false to wait for a fresh value, whatever the stale windows allow. */
  readonly allowStale?: boolean;
}

export const LOCAL_ID_PREFIX = '[~';

/** Whether an id means nothing outside this process, so that its entry stays in memory. */
export function isLocalId(id: Id): boolean {
  return typeof id === 'string' && id.startsWith(LOCAL_ID_PREFIX);
}

export function isLocalChange({ ids }: { readonly ids?: readonly Id[] }): boolean {
  return ids?.length === 1 && isLocalId(ids[0]);
}
