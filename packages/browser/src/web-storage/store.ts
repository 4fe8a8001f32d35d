import { codecFor, convertEntry, type Codec, type Entry, type Store } from '@cachework/core';
import { randomToken } from '../platform.ts';
import { ChangeLog } from './change-log.ts';
import type { Quota } from './quota.ts';
import { readEntry, writeEntry } from './stored-text.ts';

export interface WebStoreOptions {
  readonly compress?: boolean;
  readonly codec?: Codec;
}

/** The entries of web storage whose keys start with one name. */
export class WebStore implements Store {
  /** The ids that others have set or deleted. */
  readonly changes: ChangeLog;
  readonly quota: Quota;
  readonly #storage: Storage;
  readonly #prefix: string;
  readonly #compress: boolean | undefined;
  readonly #codec: Codec;
  readonly #writer = randomToken();

  constructor(
    storage: Storage,
    name: string,
    quota: Quota,
    { compress, codec = codecFor() }: WebStoreOptions,
  ) {
    this.changes = new ChangeLog(storage, name);
    this.quota = quota;
    this.#storage = storage;
    this.#prefix = `${name}:`;
    this.#compress = compress;
    this.#codec = codec;
  }

  get(id: string): Entry | undefined {
    const entry = readEntry(this.#storage.getItem(this.#keyOf(id)) ?? '');
    try {
      return entry && convertEntry(entry, this.#codec, 'decode');
    } catch {
      return undefined;
    }
  }

  set(id: string, entry: Entry): void {
    const text = writeEntry(this.#writer, convertEntry(entry, this.#codec, 'encode'), this.#compress);
    this.quota.write(this.#keyOf(id), text);
    this.changes.post(id);
  }

  delete(id: string): void {
    // With no room to say so, others find the entry gone when they read it.
    if (this.quota.remove(this.#keyOf(id))) this.changes.append(id);
  }

  ids(): string[] {
    return this.#keys().flatMap((key) => {
      try {
        return String(JSON.parse(key.slice(this.#prefix.length)));
      } catch {
        return [];
      }
    });
  }

  clear(): void {
    for (const key of this.#keys()) this.quota.remove(key);
    this.changes.clear();
  }

  close(): void {
    this.changes.close();
  }

  /** Whether the stored entry was written by this object, and not by another tab or an earlier page. */
  wrote(id: string): boolean {
    return !!this.#storage.getItem(this.#keyOf(id))?.startsWith(this.#writer);
  }

  /** JSON escapes lone surrogates and NUL, which need not survive a browser's own database. */
  #keyOf(id: string): string {
    return this.#prefix + JSON.stringify(id);
  }

  #keys(): string[] {
    return this.quota.measure().filter((key) => key.startsWith(this.#prefix));
  }
}
