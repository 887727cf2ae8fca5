import type { AwaitableResult, DomainError, Option, Result } from "@turnout/core";
import type { HttpStatusError, Reply, RouteRequest } from "@turnout/core/http";
import type { Contract } from "../contract/define-contract.js";
import type {
  DeclaredError,
  Empty,
  Given,
  IsAnonymous,
  Member,
  Merged,
  Parsed,
  RedirectStatus,
  StatusOf,
} from "../contract/inference.js";
import type { AnyCaller, Caller } from "./access.js";
import type { CookieValue } from "./output/headers.js";

/**
 * An infrastructure error, which a handler may return without declaring it: a timeout, an open
 * circuit, a caught exception, another service's failure.
 */
export type InfrastructureError =
  | DomainError<
      string,
      "unexpected" | "dependency" | "unavailable" | "timeout" | "cancelled" | "rate-limited"
    >
  | HttpStatusError;

/** A handler's argument, with any declared `cookies`. A part with no schema is `undefined`. */
export interface HandlerInput<
  out Params = unknown,
  out Query = unknown,
  out Headers = unknown,
  out Body = unknown,
  out Who = Caller | undefined,
> {
  /** The path parameters, parsed by their schema. */
  readonly params: Params;
  /** The query, parsed by its schema. */
  readonly query: Query;
  /** The declared headers, parsed by their schema. */
  readonly headers: Headers;
  /** The body, parsed by its schema. */
  readonly body: Body;
  /** What `authenticate` gave, or `undefined` for an anonymous caller. */
  readonly caller: Who;
  /** Aborts when the reply is no longer wanted. */
  readonly signal: AbortSignal;
  /** The raw, unvalidated request. If a handler reads it, the reply is never cached. */
  readonly request: RouteRequest;
}

/** A handler for each endpoint of a contract. `Who` is what `authenticate` gives. */
export type Handlers<C extends Contract, Who extends AnyCaller = Caller> = {
  readonly [Name in keyof C["definition"]["endpoints"]]: Handler<
    C["definition"],
    C["definition"]["endpoints"][Name],
    Who
  >;
};

/** Were it a conditional type, TypeScript would settle `Who` before reading `authenticate`. */
type Handler<D, E, Who> = (
  input: HandlerInput<
    Parsed<E, "params">,
    Parsed<E, "query">,
    Parsed<E, "headers">,
    Parsed<E, "body">,
    CallerIf<IsAnonymous<D, E>, Who>
  > &
    ("cookies" extends keyof E ? { readonly cookies: Parsed<E, "cookies"> } : unknown),
) => HandlerResult<Success<Output<E>>, DeclaredError<D | E> | InfrastructureError>;

/** `Promise` adds no values, but spares the compiler from comparing `then` for each async handler. */
type HandlerResult<T, E> = Promise<Result<T, E>> | AwaitableResult<T, E>;

type CallerIf<Anonymous, Who> = Anonymous extends true
  ? undefined
  : Anonymous extends "optional"
    ? Who | undefined
    : Who;

// For the compiler's advice. `Handler` must not use these: a library's declarations can spell out
// only the types that are private to this file.
export type ReturnOf<D, E> = ReturnType<Handler<D, E, never>>;
export type OutputOf<E> = Output<E>;

type Success<T> = T | Option<T | Reply<T>> | Reply<T | Option<T>>;

type Output<E> = "output" extends keyof E
  ? Given<E["output"]>
  : "replies" extends keyof E
    ? GivenReplies<E["replies"]>
    : void;

/** The status can be left out when there is only one. */
type GivenReplies<Replies> = {
  [Key in keyof Replies]: Merged<
    (keyof Replies extends Key
      ? { readonly status?: StatusOf<Key> }
      : { readonly status: StatusOf<Key> }) &
      BodyOf<Replies[Key]> &
      HeadersOf<Replies[Key], StatusOf<Key>> &
      CookiesOf<Replies[Key]>
  >;
}[keyof Replies];

type BodyOf<R> = "body" extends keyof R
  ? Member<"body", Given<R["body"]>, undefined>
  : { readonly body?: undefined };

type HeadersOf<R, Status> = Member<
  "headers",
  ("headers" extends keyof R ? Given<R["headers"]> : unknown) &
    (Status extends RedirectStatus
      ? { readonly location: string | URL }
      : { readonly location?: string | URL }),
  Empty
>;

type CookiesOf<R> = "cookies" extends keyof R
  ? { readonly cookies?: { readonly [Name in keyof R["cookies"]]?: CookieValue | undefined } }
  : { readonly cookies?: undefined };
