/** What `gen` is given: a body, with or without its `this` in front. */
export type GenArguments<G> = [body: () => G] | [self: unknown, body: () => G];

export function start<G>(args: GenArguments<G>): G {
  return args.length === 1 ? args[0]() : args[1].call(args[0]);
}
