/**
 * Calls `before` ahead of each call of an object's method, with the receiver and the arguments,
 * which it may change. The object's class is not modified. A missing method stays missing.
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
