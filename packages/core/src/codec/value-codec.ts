import type { Codec, Entry } from '../storage/store.ts';
import type { ValueTypes } from '../values/value-types.ts';
import { readTagged, toTagged, writeTagged, type Tagging } from './tagged.ts';
import { typedTextOf, wrapTyped } from './typed-wrapper.ts';

/**
 * What a value passes on its way to and from a persistent store: the user's codec, then `types`. A cache with
 * neither needs it too, because `decode` throws for a value that another stored with a type that this one lacks.
 */
export function codecFor(types?: ValueTypes, codec?: Codec): Codec {
  return {
    // `null` marks a missing item, and the user's codec is not shown it.
    encode: (value) => encodeTypes(codec && value !== null ? codec.encode(value) : value, types),
    decode(stored) {
      const text = typedTextOf(stored);
      const value = text === undefined ? stored : readTagged(text, types);
      return codec && value !== null ? codec.decode(value) : value;
    },
  };
}

/** The entry with its value encoded or decoded. */
export function convertEntry(entry: Entry, codec: Codec, way: keyof Codec): Entry {
  const value = codec[way](entry.value);
  return value === entry.value ? entry : { ...entry, value };
}

/** A value without such instances is left as it is, so that every instance and release can read it. */
function encodeTypes(value: unknown, types: ValueTypes | undefined): unknown {
  // Data that looks like a wrapper is wrapped, or it would be unwrapped on the way back.
  const looksWrapped = typedTextOf(value) !== undefined;
  if (!types && !looksWrapped) return value;
  const tagging: Tagging = { types };
  const tagged = toTagged(value, 'value', tagging);
  return tagging.hasTypes || looksWrapped ? wrapTyped(writeTagged(tagged, tagging)) : value;
}
