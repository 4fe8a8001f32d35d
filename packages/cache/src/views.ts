/** What a watch is to its user, and what the layers behind it (watches, optimistic updates, pages) know of each other. */
import type { Duration, Entry, Id, Page as ListPage } from '@cachework/core';
import type { Answer, ReadOptions, Request } from './engine/request.ts';

declare global {
  interface SymbolConstructor {
    readonly observable: symbol;
  }
}

/** The fields of a snapshot. A watch gives them as a `WatchState`. */
export interface WatchSnapshot<T> {
  readonly status: 'loading' | 'ready' | 'error';
  /** It stays through a reload and after an error. */
  readonly data: T | undefined;
  /** What `data` was before it last changed. */
  readonly previous: T | undefined;
  readonly error: unknown;
  readonly isStale: boolean;
  readonly isFetching: boolean;
  /** `data` shows a change that the API has not confirmed. */
  readonly isOptimistic?: boolean;
}

/** What a watch shows at one moment. `status: 'ready'` narrows `data`. */
export type WatchState<T> = WatchSnapshot<T> &
  (
    | { readonly status: 'ready'; readonly data: T }
    | { readonly status: 'loading' }
    | { readonly status: 'error' }
  );

/** A live view of one entry or list. It is a Svelte store, and RxJS's `from()` accepts it. */
export interface Watch<T, Snapshot = WatchState<T>> {
  /** The same object until something changes. */
  getSnapshot(): Snapshot;
  /** Starts the load, and calls `listener` now and on each change. Returns the function that ends it. */
  subscribe(listener: (snapshot: Snapshot) => void): () => void;
  /** Asks the API again. It never rejects: a failure shows in the snapshot. */
  refresh(): Promise<void>;
  [Symbol.observable](): {
    subscribe(observer: { next?(snapshot: Snapshot): void }): { unsubscribe(): void };
  };
}

/** A watch whose `data` is the pages that have been loaded so far. */
export interface PagesWatch<Page> extends Watch<Page[], WatchState<Page[]> & { readonly hasMore: boolean }> {
  /** Adds the next page, if there is one. It never rejects: a failure shows in the snapshot. */
  loadMore(): Promise<void>;
}

/** When a watch asks the API though its data is fresh. */
export interface WatchOptions {
  /** This long after each answer, while the page is visible and online. `false` is never. */
  readonly refetchInterval?: Duration | false;
  /** Each time the user returns to the page. */
  readonly refetchOnFocus?: boolean;
}

/** The value that a watch holds, before any optimistic change. */
export interface Held {
  readonly value: unknown;
  readonly isStale: boolean;
}

/** What a watch is of. */
export interface Subject {
  /** The request whose id and tags it follows. */
  readonly request: Request;
  /** Its value, made of the entries that `look` gives. */
  find(look: (request: Request) => Entry | undefined, held: Held | undefined): Entry | undefined;
  /** `isWanted` turns false when a change or another load has overtaken this one. */
  load(options: ReadOptions, held: Held | undefined, isWanted: () => boolean): Answer | Promise<Answer>;
  /** Called when its last listener has left. */
  onLeave?(held: Held): void;
  /** Present for lists of entities. */
  readonly list?: {
    rowsOf(value: unknown): readonly unknown[];
    /** A copy of the value that has these rows. */
    withRows(value: unknown, rows: readonly unknown[]): unknown;
  };
  /** Present where the value is an array of pages, which takes several loads. */
  readonly pages?: {
    /** The ids that those loads are of. */
    readonly ids: ReadonlySet<Id | undefined>;
    hasMore(value: unknown): boolean;
  };
}

/** A watch, as another layer drives it. */
export interface View {
  readonly subject: Subject;
  readonly watch: Watch<unknown>;
  held(): Held | undefined;
  /** Loads, and resolves when no load is awaited any longer. */
  load(): Promise<void>;
  /**
   * Makes an optimistic change part of the held value, until the row `id`, or else the whole, is next answered.
   * `isEarly`: another write of that entry is still running, so the reload for this one can wait for that.
   */
  assume(change: (value: unknown) => unknown, id: Id | undefined, isEarly: boolean): void;
}

/** Entries, by id or by tag. A list counts under the ids of its rows too. */
export interface Reach {
  readonly ids?: readonly Id[];
  readonly tags?: readonly string[];
}

export interface Watches {
  /** `ask` is called for each load. */
  subjectOf(ask: () => Request): Subject;
  open(subject: Subject, options: WatchOptions | undefined): View;
  resetCount: number;
  /** The id of a row, if it is an entity of this cache. */
  idOfRow(row: unknown): Id | undefined;
  /** The subscribed views of these entries. */
  viewsOf(reach: Reach): Iterable<View>;
  /** Lays optimistic changes over a value. It gives the value itself if none applies. */
  overlay?: (subject: Subject, value: unknown) => unknown;
  /** To be called when the overlay of these entries has changed. */
  redraw(reach: Reach): void;
}

/** The expected effect of a write: on the entry `id`, or without one on the rows of the lists that have one of `tags`. */
export interface Guess {
  readonly id?: Id;
  readonly tags?: readonly string[];
  /** A function of the value, a patch to merge, or `null` for a removal. */
  readonly change: object | null;
}

/** Shows a guess. The result is to be called just before the write's change is applied; further calls do nothing. */
export type ShowGuess = (guess: Guess) => (hasSucceeded: boolean, answer?: unknown) => void;

export type PageLoader<Page, Cursor> = (
  cursor: Cursor | undefined,
  context: { readonly signal?: AbortSignal },
) => Page | PromiseLike<Page>;

/** Opens a watch of pages that are lists of their own. It checks the options. */
export type PagesByOffset = (
  listFor: (page: ListPage) => { readonly id: Id; request(): Request },
  options: (WatchOptions & { limit: number }) | undefined,
) => unknown;

/** Opens a watch of pages that are kept together, as the entry that `requestWith` names. */
export type PagesByCursor = (
  requestWith: (loader: (context: object) => unknown) => Request,
  loadPage: PageLoader<unknown, unknown>,
  options: WatchOptions & { next(page: unknown): unknown },
) => unknown;
