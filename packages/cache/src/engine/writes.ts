/** A write through the API, and what it may keep of its answer. */
import { Groups, ignore, type Id } from '@cachework/core';
import type { Api, Call } from './api.ts';
import type { ChangeLog, Work } from './change-log.ts';
import type { Change } from './change.ts';
import type { Apply } from './committer.ts';
import type { Cause, Hooks } from './hooks.ts';
import type { Lifecycle } from './lifecycle.ts';
import type { Monitor } from './monitor.ts';
import type { Put } from './request.ts';

interface Parts {
  readonly log: Pick<ChangeLog, 'open' | 'close' | 'owns'>;
  readonly hooks: Pick<Hooks, 'beforeWrite' | 'catchUp'>;
  readonly lifecycle: Pick<Lifecycle, 'isDestroyed' | 'trackWrite'>;
  readonly api: Pick<Api, 'attempt'>;
  readonly monitor: Pick<Monitor, 'events' | 'errors'>;
  readonly apply: Apply;
}

/** What a write did. */
export interface Outcome extends Pick<Cause, 'type' | 'returned'> {
  readonly change: Change;
  /** The part of `returned` that is the whole, current value, and so may be kept. */
  readonly puts: readonly Put[];
  /** Passes its effects on to other caches. */
  spread?(): Promise<unknown>;
}

export interface Write {
  readonly call: Call;
  /** What it may have done if it fails. */
  readonly change: Change;
  outcomeOf(result: unknown): Outcome;
  /** Called just before its outcome is applied, in the same step. A write that has failed has none. */
  onSettle?(outcome: Outcome | undefined): void;
}

export function createWriter({
  log,
  hooks,
  lifecycle,
  api,
  monitor,
  apply,
}: Parts): (write: Write) => Promise<unknown> {
  /** The writes that are under way, by id. */
  const writers = new Groups<Id, Work>();

  async function run({ call, change, outcomeOf, onSettle }: Write): Promise<unknown> {
    hooks.catchUp?.();
    const work = log.open(change.ids?.[0]);
    const failure: Outcome = { change, returned: [], puts: [] };
    for (const id of change.ids ?? []) writers.join(id, work);
    const stopWriting = (): void => change.ids?.forEach((id) => writers.leave(id, work));

    /** When another change to an id came while this write ran, or is on its way, nobody knows which the server applied last. */
    const owns = ({ id, entry }: Put): boolean =>
      !lifecycle.isDestroyed && !writers.has(id) && log.owns(work, id, entry?.tags);

    function settle(outcome: Outcome, mayKeep: (put: Put) => boolean): Promise<unknown> {
      const { change, returned, puts, type, spread } = outcome;
      stopWriting();
      hooks.catchUp?.();
      const origin = { work, cause: { source: 'api' as const, type, returned } };
      const kept = puts.filter(mayKeep);
      return monitor.events.hold(() => Promise.all([apply(change, kept, origin), spread?.()]));
    }

    /** A write that timed out may yet be applied, after a read has cached what it replaces. */
    async function settleLate(sent: Promise<unknown>): Promise<void> {
      const outcome = await sent.then(outcomeOf, () => failure);
      if (!lifecycle.isDestroyed) await settle(outcome, () => false);
    }

    let sent: Promise<unknown> | undefined;
    let isAnswered = false;
    try {
      if (hooks.beforeWrite) await hooks.beforeWrite(work);
      let result: unknown;
      try {
        result = await api.attempt((signal) => {
          sent = new Promise((resolve) => resolve(call(signal))).finally(() => (isAnswered = true));
          return sent;
        });
      } catch (error) {
        monitor.errors++;
        if (sent && !isAnswered) settleLate(sent).catch(ignore);
        onSettle?.(undefined);
        if (sent) await settle(failure, owns);
        throw error;
      }
      const outcome = outcomeOf(result);
      onSettle?.(outcome);
      await settle(outcome, owns);
      return result;
    } finally {
      stopWriting();
      log.close(work);
    }
  }

  return (write) => lifecycle.trackWrite(run(write));
}
