/**
 * Has `before` see each call of an object's method, with its receiver, and change the arguments if
 * it likes. The class that the object has the method from stays as it is. A missing one stays missing.
 */
export function watchCalls<Target extends object>(
  target: Target,
  name: string,
  before: (args: unknown[], receiver: Target) => void,
): void {
  const methods = target as Record<string, unknown>;
  const method = methods[name];
  if (typeof method !== "function") return;
  methods[name] = function (this: Target, ...args: unknown[]): unknown {
    before(args, this);
    return method.apply(this, args) as unknown;
  };
}
