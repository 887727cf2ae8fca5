import type { JSONSchema } from "@typescript-eslint/utils";

/**
 * What a place does with what it is given.
 *
 * - `transaction` runs a callback, and commits unless that throws.
 * - `task` runs a callback, and counts it as done unless it throws.
 * - `action` runs a callback, and sends what it returns to a caller.
 * - `reply` sends its first argument to a caller.
 * - `route` runs a callback, and ignores what it returns. It is Express's alone.
 * - `next` takes its first argument for an error. It is Express's alone, and is known by its type.
 */
export type PlaceKind = "transaction" | "task" | "action" | "reply" | "route" | "next";

/** Code that knows nothing of results. */
export interface Place {
  readonly kind: PlaceKind;
  /** A function, class, method, decorator, option or callback type. `Owner.name` is for a method. */
  readonly name: string;
  /** The package that has to declare it, or `@scope/*` for any of a scope. */
  readonly from?: string | undefined;
}

export const PLACE_SCHEMA: JSONSchema.JSONSchema4 = {
  type: "object",
  properties: {
    kind: { type: "string", enum: ["transaction", "task", "action", "reply"] },
    name: { type: "string", pattern: "^[^.\\s()]+(\\.[^.\\s()]+)?$" },
    from: { type: "string", minLength: 1 },
  },
  required: ["kind", "name"],
  additionalProperties: false,
};

const EXPRESS = "@types/express-serve-static-core";

const places = (kind: PlaceKind, names: string, from?: string): Place[] =>
  names.split(" ").map((name) => ({ kind, name, from }));

export const KNOWN_PLACES: readonly Place[] = [
  // From any package: Prisma's client is generated into the app, and many apps write their own.
  ...places("transaction", "transaction $transaction transactional"),
  ...places("transaction", "withTransaction inTransaction runTransaction runInTransaction"),
  ...places("transaction", "Transactional wrapInTransaction"),
  ...places("transaction", "TransactionBuilder.execute", "kysely"),

  ...places("task", "Worker Processor", "bullmq"),
  ...places("task", "queryFn mutationFn QueryFunction MutationFunction", "@tanstack/*"),

  ...places("action", "query mutation", "@trpc/server"),

  ...places("reply", "Response Response.json Response.end ServerResponse.end"),
  ...places("reply", "json jsonp send", EXPRESS),
  ...places("reply", "json", "hono"),
  ...places("reply", "NextResponse json send", "next"),

  ...places("route", "get post put patch delete head options all use", EXPRESS),
  ...places("route", "RequestHandler", EXPRESS),
  ...places("route", "RequestHandler Handler", "@types/express"),

  ...places("next", "NextFunction", EXPRESS),
  ...places("next", "NextFunction", "@types/express"),
];
