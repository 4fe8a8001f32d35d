import { EnhancedMemoryCacheMap, MemoryCacheMap } from '@cachework/memory';
import type { Parts } from '../part.ts';
import { hasLimit } from './memory.ts';

/** Makes a `cacheMap` in memory an instance of the class that `cachework` exports for it. `cachework/lean` exports none. */
export const NAMED_MAPS: Parts = {
  memoryMap: (kta, { size, table }) =>
    hasLimit(size!) ? new EnhancedMemoryCacheMap(kta, size!, table) : new MemoryCacheMap(kta, table),
};
