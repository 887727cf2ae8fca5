/**
 * Has `before` see each call of one object's method, and change its arguments if it likes. It is for
 * one response, whose class and whose fellows stay as they are. A missing method stays missing.
 */
export function watchCalls(target: object, name: string, before: (args: unknown[]) => void): void {
  const methods = target as Record<string, unknown>;
  const method = methods[name];
  if (typeof method !== "function") return;
  methods[name] = function (this: unknown, ...args: unknown[]): unknown {
    before(args);
    return method.apply(this, args);
  };
}
