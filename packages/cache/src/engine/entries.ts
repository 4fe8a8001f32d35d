/** Turns values into entries, and says what their lifetimes allow. */
import {
  CacheworkError,
  invalid,
  isPositive,
  oneShotKind,
  toMilliseconds,
  type Entry,
  type Id,
} from '@cachework/core';
import type { EntryPolicy, Put, Target } from './request.ts';

/** What differs between kinds of cache. */
export interface Schema {
  /** Whether users are shown the age of entries, which costs memory for each. */
  readonly showsAge: boolean;
  /** The target, with the tags and policy that this value has there. */
  targetFor(target: Target, value: unknown): Target;
  /** The key to keep beside the entry, if its id does not tell. */
  keyToKeep(key: unknown): unknown;
  keyOf(id: Id, entry?: Pick<Entry, 'value' | 'key'>): unknown;
  /** Whether a load that replaces `before` by `after` has learned of a write. */
  differs(before: unknown, after: unknown, isRefresh: boolean): boolean;
  /** The tags of the entries that a change to this one puts out of date. */
  dependentTagsOf(id: Id): readonly string[];
}

export interface EntrySettings extends EntryPolicy {
  readonly staleWhileRevalidate: number;
  readonly staleIfError: number;
  readonly bypassCache?: boolean;
  /** Whether entries outlive the cache, in a store other than memory. */
  readonly isDurable?: boolean;
  /** Applied to each value on its way in and out. */
  readonly protect: <T>(value: T) => T;
}

export type StaleWindow = 'staleWhileRevalidate' | 'staleIfError';

export class Entries {
  readonly #settings: EntrySettings;
  readonly #schema: Schema;
  readonly #onRefusal: (error: unknown) => void;

  constructor(settings: EntrySettings, schema: Schema, onRefusal: (error: unknown) => void) {
    this.#settings = settings;
    this.#schema = schema;
    this.#onRefusal = onRefusal;
  }

  /** `undefined` for a value that is not to be kept. Throws what the user's callbacks throw. */
  entryFor(given: Target, value: unknown): Entry | undefined {
    const settings = this.#settings;
    if (value === undefined || settings.bypassCache) return;
    const { key, tags, tagsOf, policy } = this.#schema.targetFor(given, value);
    if (policy?.shouldCache && !policy.shouldCache(value)) return;
    const lifetime = lifetimeUnder(policy?.ttl ?? settings.ttl, value);
    if (lifetime <= 0 || !this.#isReusable(value)) return;

    const whileRevalidating = policy?.staleWhileRevalidate ?? settings.staleWhileRevalidate;
    const ifError = policy?.staleIfError ?? settings.staleIfError;
    // Having windows also tells `restore` that the entry's lifetime was not the cache's.
    const hasOwnPolicy =
      whileRevalidating !== settings.staleWhileRevalidate ||
      ifError !== settings.staleIfError ||
      (settings.isDurable && policy?.ttl !== undefined);
    const now = Date.now();
    return {
      value: settings.protect(value),
      storedAt: this.#schema.showsAge || settings.isDurable ? now : 0,
      staleAt: now + lifetime,
      expiresAt: now + lifetime + Math.max(whileRevalidating, ifError),
      tags: tagsOf ? tagsOf(value) : tags,
      key: this.#schema.keyToKeep(key),
      windows: hasOwnPolicy ? [whileRevalidating, ifError] : undefined,
    };
  }

  /** For an answer of the API, which must reach its caller even if it cannot be kept. */
  putFor(target: Target, value: unknown): Put {
    const { id } = target;
    try {
      return { id, value, entry: this.entryFor(target, value) };
    } catch (error) {
      this.#onRefusal(error);
      return { id, value, entry: undefined };
    }
  }

  /** For how long a value is fresh: by its target's `ttl`, or else by this one. Throws what the user's `ttl` throws. */
  lifetimeOf(target: Target, value: unknown, ttl: EntryPolicy['ttl'] = this.#settings.ttl): number {
    return lifetimeUnder(this.#schema.targetFor(target, value).policy?.ttl ?? ttl, value);
  }

  /** The entry, stale from now on; `undefined` if it has no stale window. */
  expired(entry: Entry): Entry | undefined {
    const now = Date.now();
    const expiresAt = Math.min(entry.expiresAt, now + this.widestWindow(entry));
    if (expiresAt <= now) return;
    // Stale since the epoch, so that no step back of the clock makes it fresh. Its windows grow to end when they would.
    const endOf = (window: number): number => window && Math.min(entry.staleAt, now) + window;
    const windows = [
      endOf(this.#windowOf(entry, 'staleWhileRevalidate')),
      endOf(this.#windowOf(entry, 'staleIfError')),
    ] as const;
    return { ...entry, staleAt: 0, expiresAt, windows };
  }

  /** Whether an entry has such a window, and has not outlived it. */
  isInWindow(entry: Entry, name: StaleWindow): boolean {
    const window = this.#windowOf(entry, name);
    return window > 0 && Date.now() < Math.min(entry.staleAt + window, entry.expiresAt);
  }

  widestWindow(entry: Entry): number {
    return Math.max(this.#windowOf(entry, 'staleWhileRevalidate'), this.#windowOf(entry, 'staleIfError'));
  }

  #isReusable(value: unknown): boolean {
    const kind = oneShotKind(value);
    if (!kind) return true;
    const message = `Cannot cache ${kind}, which can be read only once. Read it in the loader, and return its data`;
    this.#onRefusal(new CacheworkError('UNSTORABLE_VALUE', message));
    return false;
  }

  #windowOf(entry: Entry, name: StaleWindow): number {
    return entry.windows?.[name === 'staleIfError' ? 1 : 0] ?? this.#settings[name];
  }
}

function lifetimeUnder(ttl: EntryPolicy['ttl'] = Infinity, value: unknown): number {
  if (typeof ttl === 'number') return ttl;
  const result = ttl(value);
  const lifetime = toMilliseconds(result as string);
  if (isPositive(lifetime) || (typeof lifetime === 'number' && lifetime <= 0)) return lifetime;
  throw invalid(
    'INVALID_OPTION',
    'The result of ttl',
    `a number of milliseconds, or a duration like '30s'`,
    result,
  );
}
