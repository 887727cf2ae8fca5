import {
  CombinedError,
  defineError,
  errorFromJSON,
  findCause,
  matchError,
  NotFoundError,
  Result,
  type BuiltInError,
  type DomainError,
  type ErrorClass,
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
