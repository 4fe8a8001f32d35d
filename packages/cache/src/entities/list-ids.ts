/** The ids of lists. Stores hold them, so their form must stay as it is. */
import { LIST_ID_PREFIX, locationId, type Id, type LocKey, type Page } from '@cachework/core';

/** `identity` tells the list from the others of that method, page and location. */
export function listId(
  method: string,
  { limit, offset }: Page,
  locations: readonly LocKey[],
  identity: string,
): Id {
  const place = locations.length > 0 ? locationId(locations) : '[]';
  return `${LIST_ID_PREFIX}${method} ${limit ?? ''} ${offset ?? ''} ${place}${identity}`;
}

/** For a page of `all` at `offset: 0`: the id of the same rows asked by the limit alone, as a watch of pages does. */
export function firstPageId(id: Id): Id {
  const [method, limit, offset, ...rest] = String(id).split(' ');
  const isFirstPage = method === `${LIST_ID_PREFIX}all` && limit && offset === '0';
  return isFirstPage ? [method, limit, '', ...rest].join(' ') : id;
}
