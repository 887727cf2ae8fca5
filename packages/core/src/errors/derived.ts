/**
 * Gives an object a member that is worked out when it is read. Whoever assigns to it, as
 * subclasses, test runners and error reporters do, gets an ordinary member in its place.
 */
export function derive<Self>(
  target: Self,
  key: string,
  read: (self: Self) => unknown,
  isEnumerableOnceAssigned = true,
): void {
  // `Reflect` passes over a frozen target, where `Object` would throw.
  Reflect.defineProperty(target as object, key, {
    configurable: true,
    get(this: Self) {
      return read(this);
    },
    set(this: object, value: unknown) {
      const enumerable = isEnumerableOnceAssigned;
      Object.defineProperty(this, key, { value, writable: true, configurable: true, enumerable });
    },
  });
}
