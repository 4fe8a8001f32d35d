/** What hydration and the bindings of views share. The symbols are registered, so two copies of the package agree. */

/** The property under which a cache keeps its port for hydration. */
export const HYDRATION: unique symbol = /* @__PURE__ */ Symbol.for('cachework.hydration');

/** The property of `hydrate` that reads a text without storing it, and gives a `Preview`. */
export const PREVIEW: unique symbol = /* @__PURE__ */ Symbol.for('cachework.preview');

/** The property under which a cache that has watches keeps its `Resets`. */
export const RESETS: unique symbol = /* @__PURE__ */ Symbol.for('cachework.resets');

/** For a view that holds on to data after its watch has ended. */
export interface Resets {
  readonly resetCount: number;
}

/** What a dehydrated text holds. It ignores lifetimes, so that a server and a browser render the same. */
export interface Preview {
  entry(key: unknown): unknown;
  list(query?: object, locations?: unknown, page?: object): unknown;
  /** The pages that `watchPages` would show. */
  pages(query: object | undefined, locations: unknown, limit: number): { data: unknown; hasMore: boolean };
  /** Does what `hydrate` does. */
  store(): void;
}
