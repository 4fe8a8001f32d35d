/** What a load may keep of what it brought: only what no change has overtaken since it began. */
import type { Id } from '@cachework/core';
import type { ChangeLog } from './change-log.ts';
import type { Change } from './change.ts';
import type { Apply } from './committer.ts';
import type { Entries, Schema } from './entries.ts';
import type { Hooks } from './hooks.ts';
import type { Lifecycle } from './lifecycle.ts';
import type { Load } from './load.ts';
import type { Memory } from './memory.ts';
import { API, type Answer, type Put } from './request.ts';

interface Parts {
  readonly log: Pick<ChangeLog, 'owns' | 'stamp' | 'hasStampsSince'>;
  readonly memory: Pick<Memory, 'peek'>;
  readonly entries: Pick<Entries, 'putFor'>;
  readonly schema: Pick<Schema, 'differs' | 'dependentTagsOf'>;
  readonly hooks: Pick<Hooks, 'catchUp'>;
  readonly lifecycle: Pick<Lifecycle, 'isDestroyed'>;
  readonly apply: Apply;
  readonly isDurable?: boolean;
}

/** Stamped by a load that has brought the id, to tell a list that began earlier that it may hold an older value. */
const loadedTag = (id: Id): string => `loaded ${id}`;

export class Keeper {
  /** The running loads that will bring several ids. */
  compositeLoads = 0;
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Keeps the API's answer. Memory has it at once, and the layers when the second result resolves. */
  keepLoaded(load: Load, value: unknown): [Answer, Promise<void> | undefined] {
    const { request, work } = load;
    const { composite } = request;
    const brought = composite
      ? composite.split(request, value)
      : [this.#parts.entries.putFor(request, value)];
    const puts = this.land(load, brought);
    const answer = { value, source: API, isStale: false, isOvertaken: puts !== brought };
    if (puts.length === 0 || this.#parts.lifecycle.isDestroyed) return [answer, undefined];
    if (this.compositeLoads > (composite ? 1 : 0))
      this.#parts.log.stamp({ tags: puts.map(({ id }) => loadedTag(id)) }, work.version);
    const loaded = answer.isOvertaken ? undefined : { request, value };
    return [answer, this.#parts.apply(this.#changeFound(load, puts), puts, { work, loaded })];
  }

  /** The puts that no change has overtaken: `puts` itself, if that is all. The last one needs all the others. */
  owned(load: Load, puts: readonly Put[]): readonly Put[] {
    this.#parts.hooks.catchUp?.();
    if (!this.#parts.log.hasStampsSince(load.work)) return puts;
    const owns = (put: Put): boolean => this.#owns(load, put);
    return puts.every(owns) ? puts : puts.slice(0, -1).filter(owns);
  }

  /** `owned`, for the answer. From here on that only gets older, so later readers take it from memory or not at all. */
  land(load: Load, puts: readonly Put[]): readonly Put[] {
    load.state = 'landed';
    // A load that began earlier must not land on top of this one.
    if (load.isSuccessor || load.isRefresh)
      this.#parts.log.stamp({ ids: [load.request.id] }, load.work.version);
    return this.owned(load, puts);
  }

  #owns({ work, request }: Load, { id, value, entry }: Put): boolean {
    const { log, schema, memory } = this.#parts;
    if (!log.owns(work, id, entry?.tags)) return false;
    if (id !== request.id) {
      const wasLoadedSince = !log.owns(work, id, [loadedTag(id)]);
      return !wasLoadedSince || !schema.differs(memory.peek(id)?.value, value, true);
    }
    if (!log.owns(work, id, request.tags)) return false;
    if (entry || !request.tagsOf) return true;
    // A value that is not to be kept is still shared with those who joined, so its tags matter too.
    try {
      return log.owns(work, id, request.tagsOf(value));
    } catch {
      return false;
    }
  }

  /** A load that finds an entry changed or gone has learned of a write, and treats it as one. */
  #changeFound({ request, isRefresh }: Load, puts: readonly Put[]): Change | undefined {
    const { memory, schema, isDurable } = this.#parts;
    let ids: Id[] | undefined;
    for (const { id, value, entry } of puts) {
      if (request.composite && id === request.id) continue;
      const old = memory.peek(id);
      // What only a store behind memory holds has not been seen, so a refresh must assume the worst.
      const hasChanged = old ? !entry || schema.differs(old.value, value, isRefresh) : isRefresh && isDurable;
      if (hasChanged) (ids ??= []).push(id);
    }
    if (!ids) return;
    const kind = request.composite && !isRefresh ? 'listed' : 'reloaded';
    return { kind, ids, tags: [...new Set(ids.flatMap(schema.dependentTagsOf))] };
  }
}
