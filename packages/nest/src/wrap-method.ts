/** Any method of a class. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

const wrappers = new WeakSet<Method>();

/**
 * Gives a prototype its own wrapper around a method, with the method's name and metadata. It does
 * so once, however many apps use the class, so a wrapper must hold nothing of any one app.
 */
export function wrapMethod(
  prototype: object,
  name: string,
  wrap: (method: Method) => Method,
): void {
  const method = Reflect.get(prototype, name) as Method;
  if (Object.hasOwn(prototype, name) && wrappers.has(method)) return;
  // As its prototype, the method also passes on metadata that it gets later, as Swagger's plugin adds.
  const wrapper = Object.setPrototypeOf(wrap(method), method) as Method;
  Object.defineProperties(wrapper, {
    name: { value: method.name },
    length: { value: method.length },
  });
  for (const key of Reflect.getMetadataKeys(method)) {
    Reflect.defineMetadata(key, Reflect.getMetadata(key, method), wrapper);
  }
  wrappers.add(wrapper);
  Object.defineProperty(prototype, name, { value: wrapper, writable: true, configurable: true });
}
