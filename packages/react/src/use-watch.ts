import { checkOptions, RESETS, type Resets } from '@cachework/core';
import {
  createContext,
  useContext,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useSyncExternalStore,
  type Context,
} from 'react';
import { HOOK_RULES, open, type Opened, type Source } from './sources.ts';
import { createStore, kept, LOADING, ready, type Select, type Snapshot, type Store } from './store.ts';
import type { HookOptions, WatchResult } from './types.ts';

/** What the `<Hydration>`s above a component hold for a source. */
export type Lookup = (source: Source) => Snapshot | undefined;

export const Hydrated: Context<Lookup | undefined> = /* @__PURE__ */ createContext<Lookup | undefined>(
  undefined,
);

/** One object for a cache and every aggregator over it. A test's stand-in for a cache may have none. */
export function resetsOf(cache: object): Resets {
  return (cache as { [RESETS]?: Resets })[RESETS] ?? { resetCount: 0 };
}

export type Options = HookOptions<never, unknown, unknown>;

export interface Following {
  readonly result: WatchResult<unknown>;
  readonly store: Store;
  /** `undefined` while the hook waits. */
  readonly opened: Opened | undefined;
}

/** Follows the source that `describe` makes of the options that are not the hook's own. */
export function useWatch(
  describe: (rest: object) => Source,
  { initialData, select, keepPreviousData, ...rest }: Options = {},
  openSource: (source: Source, timing: string) => Opened = open,
): Following {
  checkOptions({ select, keepPreviousData }, HOOK_RULES);
  const source = describe(rest);
  const resets = resetsOf(source.cache);
  const lookUp = useContext(Hydrated);
  const before = useRef<[Store, Resets, Source['id']]>(undefined);
  // Of the watch's options, only these make a hook watch anew when they change.
  const timing = JSON.stringify([rest.refetchInterval, rest.refetchOnFocus]);
  const [store, opened] = useMemo(() => {
    const opened = source.id ? openSource(source, timing) : undefined;
    const [last, lastResets, lastId] = before.current ?? [];
    // An `initialData` that stays as it is while the key moves on would show one item in place of another.
    const initial = last ? undefined : ready({ data: initialData });
    const keeps = (keepPreviousData || lastId === source.id) && opened && lastResets === resets;
    const placeholder = keeps ? kept(last!.onClient()) : initial;
    const onServer = (opened && lookUp?.(source)) ?? initial ?? LOADING;
    return [createStore(opened?.watch, resets, onServer, placeholder), opened];
  }, [source.cache, source.id, timing]);
  useInsertionEffect(() => {
    if (opened) opened.load = source.load;
  });
  useEffect(() => {
    if (opened) before.current = [store, resets, source.id];
  }, [store]);
  const result = useSyncExternalStore(
    store.subscribe,
    () => store.present(store.onClient(), select as Select),
    () => store.present(store.onServer, select as Select),
  );
  return { result, store, opened };
}
