import { invalid, TableCacheMap, type KeyTypes, type LooseItem, type Table } from '@cachework/core';
import { ALL_POLICIES, type SizeOptions } from '@cachework/eviction';
import { copyEntries } from './copy-entries.ts';
import { MemoryTable } from './memory-table.ts';
import { usageOf, type Usage } from './usage.ts';

/** A map in memory that evicts to stay under an item limit, a byte limit or both. */
export class EnhancedMemoryCacheMap<V = LooseItem> extends TableCacheMap<V> {
  private readonly size: SizeOptions<V>;

  constructor(kta: string | KeyTypes, size?: SizeOptions<V>);
  /** @internal */
  constructor(kta: KeyTypes, size: SizeOptions<V>, table: Table<V>);
  constructor(
    kta: string | KeyTypes,
    size: SizeOptions<V> = {},
    table: Table<V> = new MemoryTable({ size, policies: ALL_POLICIES }),
  ) {
    super('memory/enhanced', kta, table);
    if (typeof table?.fresh !== 'function') {
      throw invalid('INVALID_ARGUMENT', 'A third argument', 'left out: fill the map with set', table);
    }
    this.size = { ...size };
  }

  /** How full the map is. Without a byte limit, this measures every value. */
  getStats(): Usage {
    return usageOf(this.table.size(), this.table.limits);
  }

  /**
   * An independent map with the same entries and limits, whose policy starts afresh. A policy object cannot
   * order two maps, so the clone of a map that was given one uses LRU.
   */
  clone(): EnhancedMemoryCacheMap<V> {
    const { evictionPolicy } = this.size;
    const size = typeof evictionPolicy === 'object' ? { ...this.size, evictionPolicy: 'lru' } : this.size;
    return copyEntries(this.table, new EnhancedMemoryCacheMap(this.kta, size));
  }
}
