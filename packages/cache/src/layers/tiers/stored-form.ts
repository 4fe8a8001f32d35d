/** Ids, entries and changes in the form in which a tier gets them. */
import {
  codecFor,
  convertEntry,
  hashId,
  isListId,
  type Codec,
  type Drop,
  type Entry,
  type Id,
  type IdPattern,
} from '@cachework/core';
import type { Change } from '../../engine/change.ts';
import type { Target } from '../../engine/request.ts';
import type { Settings } from '../../options/settings.ts';

/** The longest id of a value that every store takes as it is. */
const MAX_ID_LENGTH = 8200;
/** A longer one keeps this much of its start, so that short prefixes still find it. */
const KEPT_LENGTH = 200;
/** On every entry whose id was shortened, for the patterns that cannot be tested on what is left of it. */
const SHORTENED = '\0shortened';

const isShortened = (id: Id): id is string =>
  typeof id === 'string' && id.length > MAX_ID_LENGTH && !isListId(id);

export function storedId(id: Id): string {
  return isShortened(id)
    ? `${id.slice(0, KEPT_LENGTH).replace(/[\ud800-\udbff]$/, '')}…${id.length}…${hashId(id)}`
    : String(id);
}

/** Tiers hold nothing that is stale on purpose, so every kind of change is a drop. */
export function dropOf(changes: readonly Change[]): Drop {
  if (changes.some(({ all }) => all)) return { all: true };
  return {
    ids: [...new Set(changes.flatMap(({ ids = [] }) => ids.map(storedId)))],
    tags: [...new Set(changes.flatMap(({ tags = [] }) => tags))],
  };
}

/** What a pattern may cover besides the stored ids that match it. */
export function dropBeside({ prefix }: IdPattern): Drop {
  return prefix !== undefined && prefix.length < KEPT_LENGTH ? {} : { tags: [SHORTENED] };
}

/** Applies `codec` and `types`. Both directions throw for an entry that they cannot convert. */
export class EntryCodec {
  readonly #values: Codec;
  /** The user's codec is not shown lists. */
  readonly #lists: Codec;

  constructor({ types, codec }: Pick<Settings, 'types' | 'codec'>) {
    this.#values = codecFor(types, codec);
    this.#lists = codecFor(types);
  }

  encode(id: Id, entry: Entry): Entry {
    const encoded = this.#convert(id, entry, 'encode');
    // The whole id goes with the entry, so that two ids with one hash never answer for each other.
    return isShortened(id) ? { ...encoded, key: id, tags: [...(entry.tags ?? []), SHORTENED] } : encoded;
  }

  decode({ id, key }: Target, stored: Entry): Entry | undefined {
    const entry = this.#convert(id, stored, 'decode');
    if (!isShortened(id)) return entry;
    const tags = entry.tags?.filter((tag) => tag !== SHORTENED);
    return entry.key === id ? { ...entry, key: typeof key === 'object' ? key : undefined, tags } : undefined;
  }

  #convert(id: Id, entry: Entry, direction: keyof Codec): Entry {
    return convertEntry(entry, isListId(id) ? this.#lists : this.#values, direction);
  }
}
