import type { AnyResult, ErrorOf, None, Some, ValueOf } from "@turnout/core";
import type { Reply } from "@turnout/core/http";
import type { ContractDefinition } from "../contract/definition.js";
import type { DeclaredError } from "../contract/inference.js";
import type { AnyCaller, Authenticate, Unsettled } from "./access.js";
import type { InfrastructureError, OutputOf, ReturnOf } from "./handlers.js";

// For the commonest mistakes the compiler would print a dozen lines about `then`. These types
// find them first, and ask for a sentence in that place instead. They let nothing more through.

/** `Given` and `Overrides` are inferred from the options, through the branch that is never taken. */
export type Advice<D extends ContractDefinition, Who extends AnyCaller, Given, Overrides> = At<
  "handlers",
  HandlerFaults<D, Given>
> &
  At<"overrides", OverrideFaults<Who, Overrides>> &
  ([Given | Overrides] extends [never]
    ? { handlers: Each<Given>; overrides?: Each<Overrides> }
    : unknown);

/** Inferred member by member, so that a function is known even while its neighbours are not. */
type Each<T> = { [Name in keyof T]: T[Name] };

/** As any return value will do, the compiler stops at the function and does not go into its body. */
type Say<Sentence> = Sentence & (() => unknown);

/** A look-up and not a condition, so that generic code passes: an undecided key counts as `string`. */
type At<Option extends string, Faults> = {
  [none: string]: unknown;
  some: { readonly [Key in Option]: Faults };
}[[keyof Faults] extends [never] ? string : "some"];

type HandlerFaults<D extends ContractDefinition, Given> = {
  readonly [
    Name in keyof Given & keyof D["endpoints"] as IfFaulty<D, Given, Name>
  ]: Given[Name] extends (input: never) => infer Returned
    ? SayIfAny<
        Sentence<Awaited<Returned>, OutputOf<D["endpoints"][Name]>, Allowed<D, Name>, Name & string>
      >
    : never;
};

/**
 * Distributive, because the compiler first tries an `as` clause on all the names at once, and would
 * then compare every handler with every other.
 */
type IfFaulty<
  D extends ContractDefinition,
  Given,
  Name extends keyof Given & keyof D["endpoints"],
> = Name extends unknown
  ? Given[Name] extends (input: never) => ReturnOf<D, D["endpoints"][Name]>
    ? never
    : Given[Name] extends (input: never) => unknown
      ? Name
      : never
  : never;

type Allowed<D extends ContractDefinition, Name extends keyof D["endpoints"]> =
  DeclaredError<D | D["endpoints"][Name]> | InfrastructureError;

type SayIfAny<Sentence> = [Sentence] extends [never] ? unknown : Say<Sentence>;

type Sentence<R, Out, Errors, Name extends string> = [R] extends [AnyResult]
  ? [Exclude<Known<ErrorOf<R>>, Errors>] extends [never]
    ? `Correct the field ${WrongField<Content<ValueOf<R>>, Out>} in the output of ${Name}`
    : ToDeclare<Exclude<Known<ErrorOf<R>>, Errors>, Name>
  : `Return ok(value) or err(error) from ${Name}`;

type Content<T> = T extends None
  ? never
  : T extends Some<infer Inner> | Reply<infer Inner>
    ? Content<Inner>
    : T;

/** The paths at which a value does not fit, to four levels. With none, the compiler explains. */
type WrongField<Value, Out, Path extends string = "", Depth extends 0[] = []> = Value extends Out
  ? never
  : Depth["length"] extends 4
    ? Named<Path>
    : [Value, Out] extends [readonly (infer Item)[], readonly (infer OutItem)[]]
      ? WrongField<Item, OutItem, `${Path}[]`, [...Depth, 0]>
      : [Value, Out] extends [object, Record<string, unknown>]
        ? {
            [Key in keyof Out & string]: WrongField<
              Key extends keyof Value ? Value[Key] : undefined,
              Out[Key],
              Path extends "" ? Key : `${Path}.${Key}`,
              [...Depth, 0]
            >;
          }[keyof Out & string]
        : Named<Path>;

type Named<Path> = Exclude<Path, "">;

/** An error whose type is `any` or `unknown` is left to the compiler. */
type Known<E> = unknown extends E ? never : E;

type ToDeclare<E, Name extends string> = E extends { readonly code: infer Code extends string }
  ? `Add the class of ${Code} to the errors of ${Name}, or map it to a declared error`
  : `${Name} may fail only with errors that the contract declares`;

type OverrideFaults<Who extends AnyCaller, Overrides> = {
  readonly [
    Name in keyof Overrides as Overrides[Name] extends {
      readonly authenticate?: Authenticate<Who, unknown> | Unsettled<Who, unknown> | undefined;
    }
      ? never
      : "authenticate" extends keyof Overrides[Name]
        ? Name
        : never
  ]: {
    readonly authenticate: Say<"Return ok(caller), with an id and all else that the group's authenticate gives">;
  };
};
