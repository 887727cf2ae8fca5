/** An error, or a function that makes it only when it is needed. */
export type ErrorSource<E, Args extends unknown[] = []> = ((...args: Args) => E) | E;

export function errorFrom<E, Args extends unknown[]>(
  source: ErrorSource<E, Args>,
  ...args: Args
): E {
  return typeof source === "function" ? (source as (...args: Args) => E)(...args) : source;
}
