/** The states of a watch, and the steps between them. */
import type { Id } from '@cachework/core';
import type { Held } from '../../views.ts';

export type Phase =
  /** It needs a load, and has yet to start one: nobody can see it, or `autoSync` is off. */
  | 'due'
  | 'loading'
  | 'current'
  | 'failed'
  /** After `reset({ reload: false })`. */
  | 'paused';

export interface Content extends Held {
  /** Those of the value, which may have been evicted since. */
  readonly tags?: readonly string[];
  readonly staleAt: number;
  readonly hasMore?: boolean;
  /** The entries or rows in which it has an optimistic change. `undefined` stands for a created row. */
  readonly assumed: readonly (Id | undefined)[];
}

export interface State {
  readonly phase: Phase;
  /** When the phase began, or its last poll. */
  readonly since: number;
  /** While loading: a reset has come since the load began, so only a failure counts. */
  readonly isVoid?: boolean;
  /** When it has failed: the time of the next load, and whether that must reach the API. */
  readonly retryAt?: number;
  readonly wasRefresh?: boolean;
  /** The commit of this tick is that of a write which another, of the same entry, will follow. One load serves both. */
  readonly isPutOff?: boolean;
  readonly content?: Content;
  readonly failure?: { readonly error: unknown };
  /** Counts the loads, so it is also the number of the latest. */
  readonly loads: number;
  /** No load up to this one has anything newer than the content. */
  readonly shownLoad: number;
  /** Counts the times that the content was taken away. */
  readonly erasures: number;
  /** These two count from the last answer. */
  readonly failures: number;
  readonly resets: number;
}

export const INITIAL: State = {
  phase: 'due',
  since: 0,
  loads: 0,
  shownLoad: 0,
  erasures: 0,
  failures: 0,
  resets: 0,
};

/** Gives the fields that it changes. */
export type Action = (state: State) => Partial<State>;

export const enter =
  (phase: Phase, fields?: Partial<State>): Action =>
  () => ({ phase, since: Date.now(), ...fields });

/** Changes the content, and leaves a failure standing. */
export const hold =
  (content?: Content): Action =>
  ({ loads }) => ({ content, shownLoad: loads });

/** A load that is running is not worth putting off: the commit overtakes it, and somebody waits for it. */
export const putOff =
  (isEarly: boolean): Action =>
  ({ phase }) => ({ isPutOff: isEarly && phase !== 'loading' });

export const RECOVER: Action = () => ({ failure: undefined });

export const OUTDATE: Action = ({ content }) => ({ content: content && { ...content, isStale: true } });

export const ERASE: Action = (state) => ({ ...hold()(state), erasures: state.erasures + 1 });

/** A reset is about to cost a load. */
export const RESET: Action = ({ resets }) => ({ resets: resets + 1 });
