import type { ErrorOf } from "@turnout/core";
import type { ContractDefinition } from "../contract/definition.js";
import type { DeclaredError } from "../contract/inference.js";
import type { AnyCaller, Authenticate, Unsettled } from "./access.js";
import type { InfrastructureError } from "./handlers.js";

// For the two commonest mistakes the compiler would print a dozen lines about `then`. These types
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

type At<Option extends string, Faults> = [keyof Faults] extends [never]
  ? unknown
  : { readonly [Key in Option]: Faults };

type HandlerFaults<D extends ContractDefinition, Given> = {
  readonly [
    Name in keyof Given & keyof D["endpoints"] as [Undeclared<D, Name, Given[Name]>] extends [never]
      ? never
      : Name
  ]: Say<ToDeclare<Undeclared<D, Name, Given[Name]>, Name & string>>;
};

type Undeclared<
  D extends ContractDefinition,
  Name extends keyof D["endpoints"],
  Handler,
> = Handler extends (input: never) => infer Returned
  ? Exclude<Known<ErrorOf<Returned>>, DeclaredError<D | D["endpoints"][Name]> | InfrastructureError>
  : never;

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
