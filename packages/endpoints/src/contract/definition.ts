import type { ErrorClass } from "@turnout/core";
import type { HttpMethod } from "@turnout/core/http";
import type { StandardSchema } from "@turnout/core/schema";
import type { ErrorBodyDefinition } from "./error-body.js";
import type { Replies } from "./replies.js";
import type { Security } from "./security.js";

/** How the replies of a GET endpoint may be cached. */
export interface CacheRule {
  /** How long a reply stays fresh. With 0, callers always revalidate, and get 304 if unchanged. */
  readonly maxAgeMs: number;
}

/** One call and its answer, for OpenAPI. Each part is written as the typed client or a handler gives it. */
export interface Example {
  /** One line about it. */
  readonly summary?: string | undefined;
  /** The path parameters. */
  readonly params?: Readonly<Record<string, unknown>> | undefined;
  /** The query. */
  readonly query?: Readonly<Record<string, unknown>> | undefined;
  /** The request's headers. */
  readonly headers?: Readonly<Record<string, unknown>> | undefined;
  /** The request's cookies. */
  readonly cookies?: Readonly<Record<string, unknown>> | undefined;
  /** The request's body. */
  readonly body?: unknown;
  /** The reply's body. */
  readonly output?: unknown;
  /** Which of `replies` has that body. Default: the lowest. */
  readonly status?: number | undefined;
}

/** The options that can be set on a contract, for all its endpoints, or on one endpoint. */
export interface SharedDefinition {
  /** Lets anyone call. With `optional`, a caller who has credentials is authenticated too. Default: `false`. */
  readonly anonymous?: boolean | "optional" | undefined;
  /** The caller needs one of these roles. `[]` requires none. */
  readonly roles?: readonly string[] | undefined;
  /** The caller needs all of these OAuth scopes. `[]` requires none. */
  readonly scopes?: readonly string[] | undefined;
  /** Names from the `policies` of `implement`. The caller must pass all. `[]` requires none. */
  readonly policies?: readonly string[] | undefined;
  /** Where the credentials are: one scheme, or alternatives by name. Default: a bearer token. */
  readonly security?: Security | undefined;
  /** Gives GET replies `Cache-Control` and an `ETag`. Default: `false`. */
  readonly cache?: CacheRule | false | undefined;
  /** OpenAPI tags. Default: the last literal segment of the prefix. */
  readonly tags?: readonly string[] | undefined;
  /** The error classes that callers get typed. An endpoint's are added to its group's. */
  readonly errors?: readonly ErrorClass[] | undefined;
  /** The shape of failures, from `defineErrorBody`. Default, or with `false`: problem details. */
  readonly errorBody?: ErrorBodyDefinition | false | undefined;
  /** Merged into the OpenAPI Operation Object: `x-` extensions, `externalDocs`, `callbacks`. */
  readonly openApi?: Readonly<Record<string, unknown>> | undefined;
}

/** One endpoint of a contract. */
export interface EndpointDefinition extends SharedDefinition {
  /** Default: by the first word of the name, which is get, list, create, add, update, patch or delete. */
  readonly method?: HttpMethod | undefined;
  /** What follows the prefix, such as `/:id/cancel`. Default: a segment for each field of `params`. */
  readonly path?: string | undefined;
  /** From 200 to 299. Default: 201 for create and add, otherwise 200, or 204 without `output`. */
  readonly status?: number | undefined;
  /** One line for OpenAPI. Default: the words of the name. */
  readonly summary?: string | undefined;
  /** Longer text for OpenAPI, in Markdown. */
  readonly description?: string | undefined;
  /** The id in OpenAPI. Default: the name. */
  readonly operationId?: string | undefined;
  /** Marks the operation as deprecated in OpenAPI. */
  readonly deprecated?: boolean | undefined;
  /** An object schema with one field for each path parameter, the prefix's included. */
  readonly params?: StandardSchema | undefined;
  /** An object schema for the query string. */
  readonly query?: StandardSchema | undefined;
  /** An object schema for the headers that the handler needs, named in any letter case. */
  readonly headers?: StandardSchema | undefined;
  /** An object schema for the cookies that the handler needs. */
  readonly cookies?: StandardSchema | undefined;
  /** The schema of a JSON body, or a `media` for any other. */
  readonly body?: StandardSchema | undefined;
  /** The schema or `media` of the response body. Without it, no body is sent. */
  readonly output?: StandardSchema | undefined;
  /** In place of `output` and `status`: the body, headers and cookies of each success or redirect. */
  readonly replies?: Replies | undefined;
  /**
   * Runs the handler once for each `Idempotency-Key` header, and replays its answer to retries. With
   * `optional`, a request may have no key. `implement` then needs `runOnce`. Default: `false`.
   */
  readonly idempotencyKey?: boolean | "optional" | undefined;
  /** Calls to show in OpenAPI, by name. */
  readonly examples?: Readonly<Record<string, Example>> | undefined;
}

/** A group of endpoints under a prefix. */
export interface ContractDefinition extends SharedDefinition {
  /** What every path begins with, such as `/orders`. Default: nothing. */
  readonly prefix?: string | undefined;
  /** The endpoints, by the name that their handlers and the client's functions have. */
  readonly endpoints: Readonly<Record<string, EndpointDefinition>>;
}
