/**
 * The body, in an overload of `fn` that is never chosen. Trying it first gives a parameter with a
 * default, `function* (count = 1)`, the type of that default: the real overload would make it `unknown`.
 *
 * TypeScript infers from a default when the context has no one signature to offer, as with this union
 * for a body with no required parameter, or when it offers `never`, as here after an annotated one.
 */
export type InferDefaults<First, Args, Returns> =
  | (unknown[] extends Args ? () => never : never)
  | ((first: First, ...rest: (unknown extends First ? unknown : never)[]) => Returns);

/** Drops that overload once the body has been read, or at once when a declared type gives `Args`. */
export type UntilInferred<Args, Yields> = [unknown[], unknown] extends [Args, Yields]
  ? []
  : [drop: never];

/** What `gen` is given: a body, with or without its `this` in front. */
export type GenArguments<G> = [body: () => G] | [self: unknown, body: () => G];

export function start<G>(args: GenArguments<G>): G {
  return args.length === 1 ? args[0]() : args[1].call(args[0]);
}
