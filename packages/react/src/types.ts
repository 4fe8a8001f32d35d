import type { Cache, ItemOf, ListOf, WatchSnapshot } from '@cachework/cache';
import type { Duration } from '@cachework/core';

/** What a hook returns: the same object until something in it changes. */
export interface WatchResult<T> extends WatchSnapshot<T> {
  /** Asks the API again. It never rejects: a failure shows in `error`. */
  refresh(): Promise<void>;
}

/** The same, in which `status: 'ready'` narrows `data`. */
export type HookResult<T> = WatchResult<T> &
  (
    | { readonly status: 'ready'; readonly data: T }
    | { readonly status: 'loading' }
    | { readonly status: 'error' }
  );

/** The options that every reading hook takes. */
export interface HookOptions<T, Selected = T, Initial = T> {
  /**
   * Shown on a server, while hydrating, and until the cache has its first answer. It is never stored, and holds
   * only for the component's first key.
   */
  readonly initialData?: Initial;
  /** Turns the data into what the hook returns. An equal result causes no render. */
  readonly select?: (data: T) => Selected;
  /** While a new key loads, shows the data of the key before, marked `isStale`. A reset takes it away. */
  readonly keepPreviousData?: boolean;
  /** Asks the API again this often, while the page is visible and online. `false` is never. */
  readonly refetchInterval?: Duration | false;
  /** Asks the API again when the user comes back to the page. */
  readonly refetchOnFocus?: boolean;
}

/** What names an item of this API. */
export type KeyOf<Api> = Parameters<Cache<Api>['peek']>[0];

export type Query = Parameters<Cache['watchQuery']>[0];

/** An item as a server has it, which may lack the `key` that a client adds. */
export type RowOf<Api> = ItemOf<Api> | Parameters<Cache<Api>['operations']['set']>[1];

/** A list of such items. */
export type RowsOf<Api, List = ListOf<Api>> =
  | List
  | (List extends readonly unknown[]
      ? readonly RowOf<Api>[]
      : Omit<List, 'items'> & { readonly items: readonly RowOf<Api>[] });

/** `T`, which a caller's annotation cannot decide. `NoInfer` would do that too, but stay in the type of the result. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];
