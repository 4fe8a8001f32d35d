/** All that a cache carries for hydration. The rest is in `dehydrate` and `hydrate`, which a bundle may leave out. */
import { HYDRATION, invalid, type Page } from '@cachework/core';
import type { Request } from '../engine/request.ts';
import type { LayerContext } from '../part.ts';
import type { History } from './history.ts';

/** How an entity cache names its items and lists. */
interface Requests {
  item(key: unknown): Request;
  query(method: 'all', query?: object, locations?: unknown, page?: Page): { request(): Request };
}

export interface HydrationPort extends Pick<LayerContext, 'engine' | 'kind' | 'settings'> {
  /** Comes with the part `withHydration`. */
  readonly history: History | undefined;
  /** Present for entities. */
  readonly requests: Requests | undefined;
}

export function portOf(cache: unknown): HydrationPort {
  const port = (cache as { [HYDRATION]?: HydrationPort } | undefined)?.[HYDRATION];
  if (!port) throw invalid('INVALID_ARGUMENT', 'The first argument', 'a cache', cache);
  return port;
}
