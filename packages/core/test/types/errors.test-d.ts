import {
  CombinedError,
  defineError,
  entityNotFound,
  errorFromJSON,
  findCause,
  matchError,
  NotFoundError,
  Result,
  type BuiltInError,
  type CodeOf,
  type DomainError,
  type ErrorClass,
  type WithCode,
} from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import { Absent, branchy, Missing, OutOfStock, typeOf } from "./fixtures.js";

const error = branchy(0).unwrapErr();

typeOf(new OutOfStock({ sku: "A", left: 1 }).code).is<"Stock.OutOfStock">();
typeOf(OutOfStock.code).is<"Stock.OutOfStock">();
typeOf(new Missing().kind).is<"not-found">();
typeOf(new Missing().withCause(1).withContext({})).is<Missing>();
if (error.code === "Stock.OutOfStock") typeOf(error.data).is<{ sku: string; left: number }>();
if (error.kind === "not-found") typeOf(error).is<Missing | Absent>();
if (OutOfStock.is(error)) typeOf(error).is<OutOfStock>();
else typeOf(error).is<Missing | Absent>();

export const native: Error = error;
export const general: DomainError = error;
export const classes: ErrorClass[] = [Missing, OutOfStock, NotFoundError, CombinedError];
// @ts-expect-error the data is required
new OutOfStock();
// @ts-expect-error errors are read-only
error.message = "";
// @ts-expect-error errors without data are still distinct
export const confused: Missing = new Absent();
// @ts-expect-error not a kind
defineError("X", { kind: "teapot", message: "" });

// A string enum's member can be the code.
declare enum Codes {
  Late = "Order.Late",
}
class Late extends defineError(Codes.Late, { kind: "business", message: "Late" }) {}
typeOf(new Late().code).is<Codes.Late>();

// A schema types the data, and a function can pick the kind.
declare const schema: StandardSchema<string, { status: number }>;
class Upstream extends defineError("Upstream", {
  schema,
  kind: (data) => (data.status === 503 ? "unavailable" : "dependency"),
  message: (data) => `Status ${data.status}`,
}) {}
typeOf(new Upstream({ status: 1 }).kind).is<"unavailable" | "dependency">();
typeOf(new Upstream({ status: 1 }).data).is<{ status: number }>();

typeOf(
  matchError(error, {
    "Test.Missing": (missing) => missing,
    "Test.Absent": () => null,
    "Stock.OutOfStock": ({ data }) => data.left,
  }),
).is<Missing | null | number>();
typeOf(matchError(error, { "Stock.OutOfStock": ({ data }) => data.left }, (rest) => rest)).is<
  number | Missing | Absent
>();
// @ts-expect-error a branch is missing
matchError(error, { "Test.Missing": () => 1, "Test.Absent": () => 2 });
// @ts-expect-error this code cannot occur
matchError(error, { "Test.Missing": () => 1, "Test.Other": () => 2 }, () => 3);

const combined = new CombinedError([error]);
typeOf(combined.errors[0]).is<typeof error>();
typeOf(combined.find("Stock.OutOfStock")).is<OutOfStock | undefined>();
typeOf(combined.find(Missing)).is<Missing | undefined>();
// @ts-expect-error this code cannot occur
combined.has("Test.Other");
export const wider: CombinedError<DomainError> = combined;

typeOf(findCause(error, OutOfStock)).is<OutOfStock | undefined>();
typeOf(findCause(error, TypeError)).is<TypeError | undefined>();

const stored = Result.fromJSON("", { errors: [OutOfStock, Missing] });
typeOf(stored).is<Result<unknown, OutOfStock | Missing | BuiltInError>>();
if (!stored.ok && stored.error.code === "Stock.OutOfStock") typeOf(stored.error).is<OutOfStock>();
typeOf(errorFromJSON("").unwrap()).is<DomainError>();

// No list of codes is complete for an error that can have any.
declare const patterned: DomainError<`Stock.${string}`>;
declare const table: Record<string, (error: DomainError) => number>;
// @ts-expect-error it needs a default
matchError(general, { NotFound: () => 1 });
// @ts-expect-error so does a union that holds one
matchError(error as OutOfStock | DomainError, { "Stock.OutOfStock": () => 1 });
// @ts-expect-error and a pattern
matchError(patterned, { "Stock.OutOfStock": () => 1 });
typeOf(matchError(general, { NotFound: () => 1 }, () => "other")).is<number | string>();
// A table that is filled at run time may well be complete, and `any` is never checked.
typeOf(matchError(general, table)).is<number>();
matchError(JSON.parse(""), { NotFound: () => 1 });

const nested = new CombinedError([new NotFoundError(), new CombinedError([combined])]);
typeOf(nested.find("Stock.OutOfStock")).is<OutOfStock | undefined>();
nested.has("Test.Absent");
// @ts-expect-error this code cannot occur at any depth
nested.has("Test.Other");
type Tree = Missing | CombinedError<Tree>;
declare const tree: CombinedError<Tree>;
typeOf(tree.find("Test.Missing")).is<Missing | undefined>();
export const hasCode = <E>(errors: CombinedError<E>, code: CodeOf<E>): boolean => errors.has(code);
export const findCode = <E, Code extends CodeOf<E>>(
  errors: CombinedError<E>,
  code: Code,
): WithCode<E, Code> | undefined => errors.find(code);

// `status` and `statusCode` are a subclass's to declare, in any way and with any type.
export class WithField extends NotFoundError {
  readonly status: "draft" | "sent" = "draft";
}
export class WithGetter extends NotFoundError {
  get status(): boolean {
    return true;
  }
  statusCode(): string {
    return "x";
  }
}

typeOf(entityNotFound("User", 42)).is<NotFoundError>();
