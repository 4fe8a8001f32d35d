import { isListId, type Id, type Table } from '@cachework/core';
import { MemoryTable } from '@cachework/memory';
import type { Tables } from '../engine/memory.ts';
import { isLocalId } from '../engine/request.ts';
import type { Primary, StoreContext } from '../part.ts';
import { inMemory } from './memory.ts';

export interface OpenTables extends Tables {
  close(): void;
}

/** The primary store's table, and those beside it: for lists, and for entries that must stay in memory. */
export function openTables(
  context: StoreContext,
  primary: Primary,
  guard: (table: Table) => Table,
): OpenTables {
  const { name, table, restore } = primary;
  const { rows } = context.kind;
  const main = guard(table);
  const lists = rows ? guard(primary.lists ?? listTable(context, table)) : main;
  const locals = restore && !rows ? guard(inMemory(context).table) : main;
  const all = [...new Set([main, locals, lists])];
  // A user's own map outlives the cache.
  const isBorrowed = primary.map !== undefined && primary.custom === primary.map;

  function tableOf(id: Id): Table {
    if (typeof id === 'number' || id[0] !== '[') return main;
    if (isListId(id)) return lists;
    return isLocalId(id) ? locals : main;
  }

  function close(): void {
    for (const each of all) if (each !== main || !isBorrowed) each.close();
    if (!rows) primary.lists?.close();
    if (isBorrowed) table.onEvict = undefined;
  }

  return { name, main, all, restore, tableOf, close };
}

function listTable({ settings, ttlManager }: StoreContext, items: Table): Table {
  // A user's `sizeOf` cannot weigh a list, and may count in units that our estimate has nothing to do with.
  const isEstimated = !settings.memoryConfig?.size?.sizeOf;
  const size = {
    maxItems: settings.maxQueries || 1,
    maxSizeBytes: (isEstimated && items.limits.maxSizeBytes) || undefined,
  };
  return new MemoryTable({ size, idleTtl: settings.idleTtl, ttlManager });
}
