import type { CurrentSize, SizeLimits } from '@cachework/core';

/** How full a store is. A limit that is not set is `undefined`, and has no percentage. */
export interface Usage {
  readonly currentItemCount: number;
  readonly currentSizeBytes: number;
  readonly maxItems?: number;
  readonly maxSizeBytes?: number;
  readonly utilizationPercent: { readonly items?: number; readonly bytes?: number };
}

export function usageOf(
  { itemCount, sizeBytes }: CurrentSize,
  { maxItems, maxSizeBytes }: SizeLimits,
): Usage {
  return {
    currentItemCount: itemCount,
    currentSizeBytes: sizeBytes,
    maxItems: maxItems ?? undefined,
    maxSizeBytes: maxSizeBytes ?? undefined,
    utilizationPercent: {
      ...(maxItems && { items: (100 * itemCount) / maxItems }),
      ...(maxSizeBytes && { bytes: (100 * sizeBytes) / maxSizeBytes }),
    },
  };
}
