import type {
  AsyncResult,
  DependencyError,
  IdempotencyInProgressError,
  IdempotencyKeyReusedError,
} from "@turnout/core";
import type { Contract } from "../contract/define-contract.js";
import type { Keyed } from "../contract/idempotency.js";
import type {
  Accepted,
  DeclaredError,
  Empty,
  Member,
  Merged,
  Parsed,
} from "../contract/inference.js";
import type { Received } from "./received.js";

/** The options of a contract client's call. They are forwarded to the HTTP client. */
export interface EndpointCallOptions {
  /** Ends the call with a `CancelledError`. */
  readonly signal?: AbortSignal | undefined;
  /** Overrides the HTTP client's timeout. */
  readonly timeoutMs?: number | undefined;
  /** Whether the HTTP client's policy may send the request twice. */
  readonly idempotent?: boolean | undefined;
  /** Which user or tenant the call is for, when that policy keeps its state by key. */
  readonly key?: string | undefined;
  /** For an endpoint that sends events: resumes the stream when it ends or breaks, until a 204. */
  readonly reconnect?: boolean | undefined;
}

/** A function for each endpoint of a contract. `E` is what the HTTP client under it can fail with. */
export type ContractClient<C extends Contract, E> = {
  readonly [Name in keyof C["definition"]["endpoints"]]: EndpointCall<
    C["definition"],
    C["definition"]["endpoints"][Name],
    E
  >;
};

type EndpointCall<D, E, Failure> = Call<
  CallInput<E>,
  Received<E, Failure>,
  | DeclaredError<E | D>
  | Failure
  | (E extends Keyed ? IdempotencyInProgressError | IdempotencyKeyReusedError : never)
  | ("replies" extends keyof E ? DependencyError : never)
>;

type Call<Input, T, E> = Empty extends Input
  ? (input?: Input) => AsyncResult<T, E>
  : (input: Input) => AsyncResult<T, E>;

type CallInput<E> = Merged<
  TextPart<E, "params"> &
    TextPart<E, "query"> &
    HeadersPart<E> &
    CookiesPart<E> &
    BodyPart<E> &
    KeyPart<E> &
    EndpointCallOptions
>;

type TextPart<E, Part extends string> = Part extends keyof E
  ? Member<Part, Fields<E, Part>, Empty>
  : Empty;

/** Headers that the contract does not name, such as `authorization`, can be sent as well. */
type HeadersPart<E> = Member<
  "headers",
  "headers" extends keyof E
    ? Fields<E, "headers"> & Readonly<Record<string, unknown>>
    : Readonly<Record<string, string | undefined>>,
  Empty
>;

/** Always optional, since a browser sends its cookies by itself. */
type CookiesPart<E> = "cookies" extends keyof E
  ? { readonly cookies?: Partial<Fields<E, "cookies">> | undefined }
  : Empty;

type BodyPart<E> = "body" extends keyof E ? Member<"body", Accepted<E, "body">, undefined> : Empty;

type KeyPart<E> = E extends Keyed
  ? {
      /** The `Idempotency-Key` to send. Default: a new one, which the policy's retries keep. */
      readonly idempotencyKey?: string | undefined;
    }
  : Empty;

type Fields<E, Part extends string> = Uncoerced<Accepted<E, Part>, Parsed<E, Part>>;

/** A coercing schema accepts `unknown`, but what its caller should pass is what it produces. */
type Uncoerced<In, Out> = In extends unknown
  ? { [Key in keyof In]: unknown extends In[Key] ? Out[Key & keyof Out] : In[Key] }
  : never;
