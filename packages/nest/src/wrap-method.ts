/** Any method of a class. */
export type Method = (...args: unknown[]) => unknown;

const wrappers = new WeakSet<Method>();

/**
 * Gives an object its own wrapper around a method, with the method's name and metadata. It does so
 * once, however many apps use the object, so `around` must hold nothing of any one app.
 */
export function wrapMethod<Args extends unknown[], Returned>(
  owner: object,
  name: string,
  around: (method: (...args: Args) => Returned, args: Args) => unknown,
): void {
  const method = Reflect.get(owner, name) as Method;
  if (typeof method !== "function") {
    const missing = `${owner.constructor.name}.${name}`;
    throw new TypeError(`This version of Nest has no ${missing}. Upgrade @turnout/nest`);
  }
  if (Object.hasOwn(owner, name) && wrappers.has(method)) return;
  function wrapper(this: unknown, ...args: unknown[]) {
    return around(method.bind(this) as (...args: Args) => Returned, args as Args);
  }
  // As its prototype, the method also passes on metadata that it gets later, as Swagger's plugin adds.
  Object.setPrototypeOf(wrapper, method);
  Object.defineProperties(wrapper, {
    name: { value: method.name },
    length: { value: method.length },
  });
  for (const key of Reflect.getMetadataKeys(method)) {
    Reflect.defineMetadata(key, Reflect.getMetadata(key, method), wrapper);
  }
  wrappers.add(wrapper);
  Object.defineProperty(owner, name, { value: wrapper, writable: true, configurable: true });
}
