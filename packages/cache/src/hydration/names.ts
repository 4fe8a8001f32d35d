/** The entries that a caller's keys and queries stand for. */
import { CacheworkError, checkOptions, type Id, type Page } from '@cachework/core';
import type { Request } from '../engine/request.ts';
import { PAGE_RULES } from '../entities/rules.ts';
import type { HydrationPort } from './port.ts';

export function idOfKey({ requests, kind }: HydrationPort, key: unknown): Id {
  return requests ? requests.item(key).id : kind.idOf(key);
}

export function listRequest(
  { requests }: HydrationPort,
  query?: object,
  locations?: unknown,
  page?: Page,
): Request {
  if (!requests) throw new CacheworkError('INVALID_ARGUMENT', 'A value cache has no queries. Name its keys');
  checkOptions(page, PAGE_RULES, 'page');
  return requests.query('all', query, locations, page).request();
}
