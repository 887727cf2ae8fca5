import type { AsyncResult, DomainError, ErrorClass, InstanceOf } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import type { Body, Mapped, Success } from "../client/inference.js";
import type { ReadAs } from "../options/call-options.js";
import type { Member, Method, PathsWith } from "./operation.js";
import type { Inputs, OpenApiCallOptions } from "./request.js";
import type { NeedsAs, OpenApiFailure, SuccessOf } from "./response.js";

/** Stands for the errors of a client's `policy`, `errors` and `auth` when they are not named. */
export interface UnlistedError extends DomainError {
  /** Never set, so that comparing it leaves only the service's own failures. */
  readonly responseStatus?: undefined;
}

export type Arguments<Operation, Options> =
  Record<never, never> extends Inputs<Operation> ? [options?: Options] : [options: Options];

export type Value<Operation, Schema, As extends ReadAs | "events"> = [Schema, As] extends [
  undefined,
  "json",
]
  ? SuccessOf<Operation>
  : Body<Schema, As>;

/**
 * The path, or the compiler's message when a call would read a file as JSON. `As` is looked up, since
 * a conditional would not resolve for a generic `as`.
 */
export type Readable<Path, Operation, As extends string> =
  NeedsAs<Operation> extends true ? (Record<string, Path> & { json: NotJson })[As] : Path;

type NotJson = "The response is not JSON. Add the option as: 'text', 'bytes' or 'stream'";

// Conditional only so that editors show the type it works out to, and not its name.
export type OperationResult<
  E,
  Operation,
  Schema,
  As extends ReadAs | "events",
  Optional,
  Class,
  Handlers,
  WithResponse,
  PolicyError,
> = [E] extends [unknown]
  ? AsyncResult<
      Success<Value<Operation, Schema, As>, Optional, WithResponse>,
      | E
      | InstanceOf<Class>
      | Mapped<Handlers[keyof Handlers]>
      | PolicyError
      | OpenApiFailure<Operation>
    >
  : never;

/** Calls the operations that have one method. `path` is written as in the document: `/pets/{id}`. */
export type OpenApiVerb<Paths, M extends Method, E> = <
  Path extends PathsWith<Paths, M>,
  Schema extends StandardSchema | undefined = undefined,
  As extends ReadAs | "events" = M extends "head" ? "response" : "json",
  Optional extends boolean = false,
  Class extends ErrorClass = never,
  Handlers = unknown,
  WithResponse extends boolean = false,
  PolicyError = never,
>(
  path: Readable<Path, Member<Paths[Path], M>, As>,
  ...options: Arguments<
    Member<Paths[Path], M>,
    OpenApiCallOptions<
      Member<Paths[Path], M>,
      Schema,
      As,
      Optional,
      Class,
      Handlers,
      WithResponse,
      PolicyError
    >
  >
) => NoInfer<
  OperationResult<
    E,
    Member<Paths[Path], M>,
    Schema,
    As,
    Optional,
    Class,
    Handlers,
    WithResponse,
    PolicyError
  >
>;

/** Calls typed from an OpenAPI document. `E` is what the client behind it adds to their failures. */
export interface OpenApiClient<Paths, E = never> {
  /** Calls a GET operation. */
  readonly get: OpenApiVerb<Paths, "get", E>;
  /** Calls a POST operation. */
  readonly post: OpenApiVerb<Paths, "post", E>;
  /** Calls a PUT operation. */
  readonly put: OpenApiVerb<Paths, "put", E>;
  /** Calls a PATCH operation. */
  readonly patch: OpenApiVerb<Paths, "patch", E>;
  /** Calls a DELETE operation. */
  readonly delete: OpenApiVerb<Paths, "delete", E>;
  /** Calls a HEAD operation, and gives the `Response` for its headers. */
  readonly head: OpenApiVerb<Paths, "head", E>;
  /** Calls an OPTIONS operation. */
  readonly options: OpenApiVerb<Paths, "options", E>;
}
