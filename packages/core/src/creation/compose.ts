import type { AnyResult, ErrorOf, Result, ValueOf } from "../outcomes/result.js";

/**
 * Composes up to eight steps into one function. Each step gets the previous step's value. Let the
 * type arguments be inferred: an explicit type argument for an omitted step is not checked.
 *
 * @example
 * const readPort = Result.compose(readSetting, toInteger, checkRange);
 */
export function compose<
  Args extends unknown[],
  A extends AnyResult,
  B extends AnyResult = A,
  C extends AnyResult = B,
  D extends AnyResult = C,
  E extends AnyResult = D,
  F extends AnyResult = E,
  G extends AnyResult = F,
  H extends AnyResult = G,
>(
  first: (...args: Args) => A,
  ...rest: LaterSteps<A, B, C, D, E, F, G, H>
): (...args: Args) => Result<ValueOf<H>, ErrorOf<A | B | C | D | E | F | G | H>> {
  return (...args) =>
    (rest as Step[]).reduce<AnyResult>(
      (result, step) => result.andThen(step),
      first(...args),
    ) as never;
}

type Step = (value: unknown) => AnyResult;

export type LaterSteps<A, B, C, D, E, F, G, H> = [
  second?: (value: ValueOf<A>) => B,
  third?: (value: ValueOf<B>) => C,
  fourth?: (value: ValueOf<C>) => D,
  fifth?: (value: ValueOf<D>) => E,
  sixth?: (value: ValueOf<E>) => F,
  seventh?: (value: ValueOf<F>) => G,
  eighth?: (value: ValueOf<G>) => H,
];
