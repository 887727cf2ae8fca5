import type { ErrorClass, Policy } from "@turnout/core";
import type { HttpStatusError } from "@turnout/core/http";
import type { StandardSchema } from "@turnout/core/schema";
import type { RequestBody } from "../request/body.js";
import type { QueryValues } from "../request/query.js";
import type { Progress } from "../transport/transport.js";
import type { UrlValue } from "../request/url-value.js";
import type { SharedOptions } from "./client-options.js";

/** The forms in which a call can give the body of a success. */
export type ReadAs = "json" | "text" | "bytes" | "stream" | "response" | "none";

/** Gives the error that a call fails with, or `undefined` to keep the `HttpStatusError`. */
export type StatusHandler = (error: HttpStatusError, headers: Headers) => unknown;

/** Handlers by status. An exact status wins over its range. */
export interface StatusHandlers {
  readonly [status: number]: StatusHandler | undefined;
  /** For any status from 400 to 499. */
  readonly "4xx"?: StatusHandler | undefined;
  /** For any status from 500 to 599. */
  readonly "5xx"?: StatusHandler | undefined;
}

/** `NoInfer`, which in TypeScript 5.4 refuses an object that stands beside a callback. */
type Given<T> = [T][[T] extends [unknown] ? 0 : never];

/** The options of a call. The type parameters are inferred, and decide the type of the result. */
export interface CallOptions<
  Schema extends StandardSchema | undefined = StandardSchema | undefined,
  As extends ReadAs | "events" = ReadAs,
  Optional extends boolean = boolean,
  Class extends ErrorClass = ErrorClass,
  Handlers = unknown,
  WithResponse extends boolean = false,
  PolicyError = never,
  Query = QueryValues,
> extends SharedOptions<Class, Query> {
  /** The values of the path's `:name` and `{name}` parameters. */
  readonly params?: Readonly<Record<string, UrlValue>> | undefined;
  /** Added to the URL. A list repeats its name, and `undefined` and `null` are left out. */
  readonly query?: Given<Query> | URLSearchParams | undefined;
  /** A value to send as JSON. */
  readonly json?: unknown;
  /** Values to send as a URL-encoded form. They are written as `query` is. */
  readonly form?: Given<Query> | URLSearchParams | undefined;
  /** A body to send as it is. */
  readonly body?: RequestBody | undefined;
  /**
   * Checks the body of a success, or each event, and types it. Without one, JSON is `unknown`. A
   * type argument, as in `get<typeof User>(path)`, checks nothing. A `schema`, `as`, `optional` or
   * `withResponse` that may be `undefined` is typed as if it were given.
   */
  readonly schema?: Schema;
  /** How to read a success. Default: `json`, or `response` for `head`. */
  readonly as?: As | undefined;
  /**
   * With `as: "events"`, connects again when the stream ends or breaks, as `EventSource` does. A 204
   * or a failure that is not transient ends it. The request must be idempotent.
   */
  readonly reconnect?: boolean | undefined;
  /** Makes the value an `Option`, which is `none` for 404, 204, and JSON that is `null` or empty. */
  readonly optional?: Optional | undefined;
  /** Makes the success `{ value, status, headers }`. */
  readonly withResponse?: WithResponse | undefined;
  /** Turns failures that `errors` did not revive into errors of your own. Handlers may be async. */
  readonly onStatus?: (Handlers & StatusHandlers) | undefined;
  /** Ends the call with a `CancelledError`. It also ends a stream that the call has given. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Whether the policy may send the request twice. Default: `true` for GET, HEAD, PUT, DELETE,
   * OPTIONS and QUERY, and for any request with an `Idempotency-Key` header.
   */
  readonly idempotent?: boolean | undefined;
  /** Which user, tenant or host the call is for, when the policy keeps its state by key. */
  readonly key?: string | undefined;
  /** The resilience policy for this call, in place of the client's. `null` means no policy. */
  readonly policy?: Policy<PolicyError> | null | undefined;
  /** Made by `trackProgress`, to follow an upload or a download. */
  readonly progress?: Progress | undefined;
}

/** The options of any call, as the code that makes it sees them. */
export type AnyCallOptions = CallOptions<
  StandardSchema | undefined,
  ReadAs | "events",
  boolean,
  ErrorClass,
  unknown,
  boolean,
  unknown,
  never
>;
