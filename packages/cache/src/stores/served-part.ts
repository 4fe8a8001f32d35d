import type { Id, Table } from '@cachework/core';
import type { Engine } from '../engine/engine.ts';
import { overriding } from './overriding.ts';

/** A read through `cacheMap`, like any other, must not get what is in doubt or has outlived today's `ttl`. */
export function servedPart(engine: Pick<Engine, 'tables' | 'find' | 'peek'>): Table {
  const { main } = engine.tables;
  const reads = {
    peek: (id: Id) => engine.find({ id }),
    fresh: (id: Id) => (engine.peek(id) === undefined ? undefined : main.fresh(id)),
  };
  return overriding(main, (name) => (Object.hasOwn(reads, name) ? reads : main));
}
