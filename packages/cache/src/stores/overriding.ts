/** Like `target`, but each member comes from the object that `ownerOf` names. */
export function overriding<Target extends object>(
  target: Target,
  ownerOf: (name: string | symbol) => object,
): Target {
  return new Proxy(target, {
    get(_, name) {
      const owner = ownerOf(name);
      const member: unknown = Reflect.get(owner, name);
      return typeof member === 'function' && name !== 'constructor' ? member.bind(owner) : member;
    },
  });
}
