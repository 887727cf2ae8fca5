import type { ExceptionError } from "../errors/exception-error.js";

// The types of the optional `toError` of `try`, `wrap` and `tryMap`.
//
// With a plain optional parameter, a declared return type could choose `E` although no `toError`
// makes one. So `Given` records the arguments that were passed, and the error type follows from it.
// Overloads would be simpler, but an overloaded function loses its type parameters when passed on.

/**
 * A `toError` that returns `Made`, or none. Under explicit type arguments `Given` is `unknown`. In
 * `Parameters<typeof Result.try>` so is `Made`, and the members must be one tuple to be spread.
 */
export type ToErrorArguments<Made, Given> =
  | (unknown extends Made ? Optional<Made> : [toError: (thrown: unknown) => Made])
  | (Given extends Optional<Made> ? Given : OptionalIfCovered<Made>);

/** For implementations only. In a public type, a user's declaration file could not name it. */
export type ToError = (thrown: unknown) => unknown;

type Optional<Made> = [toError?: ((thrown: unknown) => Made) | undefined];

/** An explicit error type can do without `toError` only if it includes `ExceptionError`. */
type OptionalIfCovered<E, Whole = E> = E extends unknown
  ? ExceptionError extends E
    ? Optional<Whole>
    : never
  : never;

/** The error that a throw becomes. */
export type Caught<E, Given> = Given extends []
  ? ExceptionError
  : Given extends [unknown?]
    ? MadeBy<Given[0], E>
    : E;

type MadeBy<Argument, E> = Argument extends undefined
  ? unknown extends Argument
    ? E
    : E | ExceptionError
  : E;
