import { ignore } from '@cachework/core';
import type { ChangeLog } from './change-log.ts';
import type { Change } from './change.ts';
import type { Commit, Hooks, Origin } from './hooks.ts';
import type { Memory } from './memory.ts';
import type { Monitor } from './monitor.ts';
import type { Put } from './request.ts';

interface Parts {
  readonly memory: Memory;
  readonly log: Pick<ChangeLog, 'stamp'>;
  readonly hooks: Pick<Hooks, 'commit' | 'committed' | 'catchUp'>;
  readonly monitor: Pick<Monitor, 'events'>;
}

/**
 * Drops what `change` covers and keeps `puts`: in memory at once, and in every layer by the time the result resolves.
 * Every change to what a cache holds, its own or another process's, goes through this.
 */
export type Apply = (
  change: Change | undefined,
  puts: readonly Put[],
  origin?: Origin,
) => Promise<void> | undefined;

export function createCommitter({ memory, log, hooks, monitor }: Parts): Apply {
  const dropInMemory = memory.drop.bind(memory);

  function makeChange({ ids, puts, work, drop = dropInMemory }: Commit, change: Change): void {
    // What a load has found is as old as the load, so it overtakes only the work that began earlier.
    const isFinding = change.kind === 'reloaded' || change.kind === 'listed';
    log.stamp({ ...change, ids: change.all ? [] : ids }, isFinding ? work?.version : undefined);
    // An entry that is about to be overwritten stays, and keeps its standing with the eviction policy.
    const overwritten = new Set(puts.map(({ id }) => id));
    const leaving = ids.filter((id) => !overwritten.has(id));
    drop(leaving, change);
  }

  function run(commit: Commit): Promise<void> | undefined {
    let done: Promise<void> | undefined;
    for (const hook of hooks.commit) {
      const wait = hook(commit);
      if (wait) done = done ? Promise.all([done, wait]).then(ignore) : wait;
    }
    if (commit.change) makeChange(commit, commit.change);
    memory.store(commit.puts);
    for (const hook of hooks.committed) hook(commit);
    return done;
  }

  return (change, puts, { work, startedAt = work?.startedAt, from, cause, loaded, drop } = {}) => {
    // Heard afterwards, another tab's earlier write would pass for a later one, and drop what this one stores.
    if (change && !from) hooks.catchUp?.();
    return monitor.events.hold(() =>
      run({
        change,
        ids: change ? memory.idsUnder(change) : [],
        puts,
        work,
        startedAt,
        from,
        cause,
        loaded,
        drop,
      }),
    );
  };
}
