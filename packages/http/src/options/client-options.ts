import type { ErrorClass, Policy } from "@turnout/core";
import type { Auth, Token } from "../auth/auth.js";
import type { BeforeSend } from "../request/before-send.js";
import type { QueryValues, QueryWriter } from "../request/query.js";
import type { RequestHeaders } from "../request/headers.js";
import type { Fetch, FetchOptions } from "../transport/fetch.js";
import type { RedirectMode, Transport } from "../transport/transport.js";

/**
 * Options that both a client and a call take. A call's `headers`, `errors`, `beforeSend` and
 * `fetchOptions` add to the client's, and the rest replace them.
 */
export interface SharedOptions<Class extends ErrorClass = ErrorClass, Query = QueryValues> {
  /** Headers, or a function that returns them and is called once for each call. */
  readonly headers?: RequestHeaders | (() => RequestHeaders) | undefined;
  /** Error classes to revive by `code` or `type`. Without a `schema`, `data` is not validated. */
  readonly errors?: readonly Class[] | undefined;
  /**
   * How long one attempt may take, redirects and the body included. For a stream it also bounds each
   * wait for a chunk. `Infinity` turns it off. Default: 30 seconds, or the longer timeout that
   * the policy sets for an attempt.
   */
  readonly timeoutMs?: number | undefined;
  /**
   * The most bytes to read of a success, counted after decompression. A stream has a limit only when
   * its own call sets one. With `as: "events"` it bounds each event. Default: 16 MiB.
   */
  readonly maxBodyBytes?: number | undefined;
  /** Parses the body of a success or a failure. Default: `JSON.parse`. */
  readonly readJson?: ((text: string) => unknown) | undefined;
  /** Writes `json`. Default: `JSON.stringify`, with an `Option` as its value or `null`. */
  readonly writeJson?: ((value: unknown) => string) | undefined;
  /** Writes `query` and `form`: `bracketQuery`, `commaQuery` or your own. Default: repeats names. */
  readonly writeQuery?: QueryWriter<Query> | undefined;
  /**
   * Awaited before each request, a retry's too, to sign it or add headers. Like a credential, it is
   * not used for another origin.
   */
  readonly beforeSend?: BeforeSend | undefined;
  /** Whether to follow a redirect, hand it back, or fail. Default: `follow`. */
  readonly redirect?: RedirectMode | undefined;
  /** Forwarded to `fetch`: `credentials`, `cache`, Next's `next` and the like. */
  readonly fetchOptions?: FetchOptions | undefined;
  /**
   * Statuses with which this server says that it did no work, such as 429. The policy may retry
   * them even for a POST. Default: none.
   */
  readonly unprocessedStatuses?: readonly number[] | undefined;
}

/** The options of `createClient` and `extend`. */
export interface ClientOptions<
  Class extends ErrorClass = ErrorClass,
  PolicyError = unknown,
  Bearer extends Token = Token,
  Refreshed extends Token = Token,
  Query = QueryValues,
> extends SharedOptions<Class, Query> {
  /** Paths are appended to this URL. The client's `headers` and `auth` go only to its origin. */
  readonly baseUrl?: string | URL | undefined;
  /** A bearer token, or where to get and refresh one. It needs a `baseUrl`. */
  readonly auth?: Auth<Bearer, Refreshed> | undefined;
  /** The resilience policy of every call, such as `retry()`. Without one, nothing is retried. */
  readonly policy?: Policy<PolicyError> | undefined;
  /** Sends requests in place of `fetch`: see `undiciTransport`. */
  readonly transport?: Transport | undefined;
  /** Used in place of the global `fetch`. */
  readonly fetch?: Fetch | undefined;
}

/** The options of any client, as the code that makes it sees them. */
export type AnyClientOptions = ClientOptions<ErrorClass, unknown, Token, Token, never>;
