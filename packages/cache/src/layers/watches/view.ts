/** One watch: what it does about each commit, answer, failure and alarm. */
import { checkFunction, clockLag, shield, toMilliseconds } from '@cachework/core';
import { isReset } from '../../engine/change.ts';
import type { Answer } from '../../engine/request.ts';
import type { LayerContext } from '../../part.ts';
import type { Subject, View, Watch, Watches, WatchOptions } from '../../views.ts';
import { createContents } from './contents.ts';
import { createDisplay, type Snapshot } from './display.ts';
import { isAway } from './presence.ts';
import { backoffAt, FREE_RESETS, isOwnReset, pollAt, reloadAt, retryAt, staleAt } from './schedule.ts';
import {
  enter,
  ERASE,
  hold,
  INITIAL,
  OUTDATE,
  putOff,
  RECOVER,
  RESET,
  type Action,
  type Content,
} from './state.ts';
import type { News, Watcher, Watchers } from './watchers.ts';

/** Why a load is made. A poll and a refresh reach the API whatever is cached. */
type Reason = 'need' | 'change' | 'poll' | 'refresh';

/** Under writes that overtake every load, an overtaken answer is shown now and then, marked stale. */
const MAX_OVERTAKEN_LOADS = 3;

const DUE = /* @__PURE__ */ enter('due');

export function createView(
  context: LayerContext,
  watches: Watches,
  watchers: Watchers,
  subject: Subject,
  { refetchInterval, refetchOnFocus }: WatchOptions = {},
): View {
  const { engine } = context;
  const { lifecycle } = engine;
  const { autoSync } = context.settings;
  const { request, list, pages } = subject;
  const timing = { autoSync, interval: toMilliseconds(refetchInterval || Infinity) as number };
  const canBeSpared = list && context.settings.listFields && context.settings.listsFillItems;
  const contents = createContents(context, watches, subject);
  const display = createDisplay(context, watches, subject);
  const listeners = new Set<{ readonly call: (snapshot: Snapshot) => void; heard?: Snapshot }>();
  let state = INITIAL;
  let latestLoad: Promise<void> | undefined;
  /** The state of the cache that the watch reflects, while nobody subscribes. */
  let seenVersion = -1;

  const isLoading = (): boolean => state.phase === 'loading';

  /** A fresh value ends the wait for any load. A stale one is shown meanwhile. */
  function show(content: Content): void {
    if (content.isStale) dispatch(hold(content), RECOVER);
    else dispatch(hold(content), RECOVER, enter('current', { failures: 0, resets: 0 }));
  }

  function dispatch(...actions: Action[]): void {
    for (const action of actions) state = { ...state, ...action(state) };
    if (listeners.size === 0 || lifecycle.isDestroyed) return;
    watchers.place(watcher, {
      tags: [...(request.tags ?? []), ...(state.content?.tags ?? [])],
      rowIds: contents.rowIdsOf(state.content),
      wakeAt: Math.min(
        staleAt(state),
        isAway() ? Infinity : Math.min(reloadAt(state, timing), pollAt(state, timing)),
      ),
    });
  }

  /** A listener may write, so each gets whatever is newest when its turn comes, and only once. */
  function publish(): void {
    for (const listener of listeners) {
      const snapshot = display.snapshotOf(state);
      if (listener.heard === snapshot) continue;
      listener.heard = snapshot;
      shield(
        () => listener.call(snapshot),
        (error) => engine.monitor.log('error', 'A listener of a watch threw', error),
      );
    }
  }

  // Loading

  function load(reason: Reason): void {
    const loads = state.loads + 1;
    dispatch(enter('loading', { loads, isVoid: false }));
    // Listeners hear of a load before its loader runs. That of a change waits a tick, so they have by then.
    if (reason !== 'change') publish();
    if (state.loads === loads) latestLoad = ask(reason, loads);
  }

  async function ask(reason: Reason, number: number): Promise<void> {
    const wasDestroyed = lifecycle.isDestroyed;
    const isLive = (): boolean => isLoading() && lifecycle.isDestroyed === wasDestroyed;
    const isWanted = (): boolean => isLive() && state.loads === number;
    const refresh = reason === 'poll' || reason === 'refresh';
    // The other changes of this tick come first: they need no load each, and may be to caches that the loader reads.
    if (reason === 'change') await undefined;
    if (!isWanted()) return;
    const { invalidations } = watchers;
    try {
      const answer = await subject.load({ allowStale: false, refresh }, state.content, isWanted);
      // An update that spares lists goes unheard by one that does not show its row yet.
      const mayHaveOldRows = canBeSpared && watchers.invalidations > invalidations;
      if (isWanted()) onAnswer(mayHaveOldRows ? { ...answer, isOvertaken: true } : answer);
      else if (isLive()) onOvertaken(answer, number);
    } catch (error) {
      if (isWanted()) onFailure(error, refresh, reason !== 'refresh');
    }
    publish();
  }

  function onAnswer(answer: Answer): void {
    const { isVoid, resets, loads } = state;
    if (isVoid) {
      // A loader that resets the cache and then answers would otherwise be called without a pause.
      if (resets > 2 * FREE_RESETS) return fail(backoffAt(state));
      dispatch(RESET);
      return load('change');
    }
    if (!answer.isOvertaken) return show(contents.ofAnswer(answer.value));
    // No change to this list has been heard, so only its rows can be newer elsewhere.
    const [value, isWhole] = contents.withLatestRows(answer.value);
    if (isWhole) return show({ ...contents.ofAnswer(answer.value), value });
    onOvertaken(answer, loads);
    reload();
  }

  function onOvertaken({ value }: Answer, number: number): void {
    // An overtaken load of pages stops early, and showing it would shorten the list.
    if (pages && state.content) return;
    if (number >= state.shownLoad + MAX_OVERTAKEN_LOADS && state.resets < FREE_RESETS)
      show({ ...contents.ofAnswer(contents.withLatestRows(value)[0]), isStale: true });
  }

  function onFailure(error: unknown, wasRefresh: boolean, mayFallBack: boolean): void {
    catchUp();
    const isTransient = engine.settings.isTransient(error);
    const fallback = isTransient && mayFallBack && contents.fallback(state.content);
    if (fallback) dispatch(hold(fallback));
    fail(retryAt(state, timing, error, isTransient), wasRefresh, fallback ? undefined : { error });
  }

  function fail(retryAt: number, wasRefresh?: boolean, failure?: { error: unknown }): void {
    dispatch(enter('failed', { retryAt, wasRefresh, failure, failures: state.failures + 1 }));
  }

  /** The content is out of date, and so is any load that is awaited. */
  function reload(mayLoad = autoSync || (isLoading() && !state.content)): void {
    dispatch(OUTDATE, DUE);
    if (mayLoad && !isAway()) load('change');
  }

  function wake(now: number, event?: Event): void {
    const { phase } = state;
    if (now >= staleAt(state)) dispatch(OUTDATE);
    const isFocus = refetchOnFocus && event && event.type !== 'online' && phase !== 'paused';
    const hasMissedLoad = autoSync && event && (phase === 'due' || phase === 'failed');
    const isPoll = isFocus || now >= pollAt(state, timing);
    const isNeeded = hasMissedLoad || now >= reloadAt(state, timing);
    if (isAway() || !(isPoll || isNeeded)) dispatch();
    else if (!isPoll && !(phase === 'failed' && state.wasRefresh)) load('need');
    else poll();
    publish();
  }

  /** A load of the same entry, such as the poll of another watch, serves this one too. */
  function poll(): void {
    const { phase } = state;
    const isRunning = [...(pages?.ids ?? [request.id])].some((id) => engine.loads.joinable({ id: id! }));
    if (!isRunning) load('poll');
    else if (phase === 'current' || phase === 'loading') dispatch(enter(phase));
    else load('need');
  }

  // Changes

  function hear(news: News, isDropped: boolean): void {
    const { change, work, startedAt = Infinity, cause, putsById } = news;
    if (isReset(change)) return onReset(change!.reload === false);
    // Pages are replaced all at once, by the answer.
    const awaitsPages = pages && isLoading();
    if (awaitsPages && !cause && pages.ids.has(work?.id)) return;
    const put = putsById.get(request.id);
    if (change?.keys) display.noteWritten(put?.value);
    const isGone = isDropped && change!.kind === 'remove' && !list;
    if (isGone) {
      display.renew();
      dispatch(ERASE, RECOVER);
      // The answer of a remove is not kept if another write overlapped it.
      if (cause?.returned[0]?.id === request.id) show({ ...contents.ofAnswer(null), isStale: true });
    }

    const found = (put || isDropped) && !awaitsPages ? contents.find(state.content, news) : undefined;
    if (found && !found.isStale) return show(found);
    const followed = state.content && contents.follow(state.content, news);
    if (followed) dispatch(hold(followed));
    else if (found && !state.content && isLoading()) show(found);
    if (!isDropped || (list && change!.kind === 'listed')) return;
    // A write from before the pause is no reason to end it.
    if (state.phase === 'paused' && startedAt <= state.since + clockLag()) return;
    if (state.isPutOff) reload(false);
    else reload(isGone ? autoSync : undefined);
  }

  function onReset(isPause: boolean): void {
    // Even to a watch that had nothing, this is news: its user may be showing data of its own meanwhile.
    display.renew();
    dispatch(ERASE);
    if (isPause) return dispatch(RECOVER, enter('paused'));
    if (!isOwnReset(state)) {
      dispatch(RECOVER, RESET);
      return reload(autoSync);
    }
    if (isLoading()) dispatch(RECOVER, enter('loading', { isVoid: true }));
  }

  /** Nobody has told this watch of changes, so it shows only what memory vouches for. */
  function catchUp(): void {
    if (listeners.size > 0) return;
    if (seenVersion === watchers.version && !engine.hooks.mayServe && Date.now() < staleAt(state)) return;
    seenVersion = watchers.version;
    dispatch(ERASE, RECOVER, hold(contents.find(undefined)));
  }

  function subscribe(call: (snapshot: Snapshot) => void): () => void {
    checkFunction(call, 'A listener');
    catchUp();
    const listener = { call };
    listeners.add(listener);
    if (listeners.size === 1 || state.phase === 'paused') start();
    publish();
    return () => {
      if (!listeners.delete(listener) || listeners.size > 0) return;
      watchers.remove(watcher);
      if (state.content) subject.onLeave?.(state.content);
      seenVersion = watchers.version;
      dispatch(DUE);
    };
  }

  /** The first load is made even in a hidden or offline page: it was asked for, and a store may answer it. */
  function start(): void {
    const content = contents.find(state.content);
    if (!content || content.isStale) return load('need');
    subject.find((part) => engine.memory.use(part), state.content);
    show(content);
  }

  const watch = {
    getSnapshot() {
      catchUp();
      return display.snapshotOf(state);
    },
    subscribe,
    async refresh() {
      catchUp();
      dispatch(OUTDATE);
      load('refresh');
      await latestLoad;
    },
    [Symbol.observable ?? '@@observable']: () => ({
      subscribe: (observer: { next?(snapshot: Snapshot): void }) => ({
        unsubscribe: subscribe((each) => observer.next?.(each)),
      }),
    }),
  } as unknown as Watch<unknown>;

  const watcher: Watcher = {
    subject,
    watch,
    hear,
    wake,
    publish,
    held: () => state.content,
    async load() {
      load('need');
      let awaited;
      while (awaited !== latestLoad) {
        awaited = latestLoad;
        await awaited;
      }
    },
    assume(change, id, isEarly) {
      const { content, phase } = state;
      const value = content && change(content.value);
      if (content && value !== content.value)
        dispatch(hold({ ...content, value, assumed: [...content.assumed, id] }));
      display.invalidate();
      dispatch(putOff(isEarly));
      // The write's commit comes in this very tick, or never.
      if (isEarly) void Promise.resolve().then(() => dispatch(putOff(false)));
      if (!isEarly && phase === 'due') reload();
    },
    redraw() {
      display.invalidate();
      // A write that was never sent drops nothing, so no answer would come to replace what has been assumed.
      if (state.phase === 'current' && state.content!.assumed.length > 0) reload();
    },
  };
  return watcher;
}
