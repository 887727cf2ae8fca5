import type { AsyncResult } from "@turnout/core";
import type { Contract } from "../contract/define-contract.js";
import type { Accepted, DeclaredError, Parsed } from "../contract/inference.js";
import type { Jsonified } from "./jsonified.js";

/** What any call takes beside its input. The HTTP client gets these as they are. */
export interface EndpointCallOptions {
  /** Ends the call with a `CancelledError`. */
  readonly signal?: AbortSignal | undefined;
  /** In place of the HTTP client's own timeout. */
  readonly timeoutMs?: number | undefined;
  /** Whether the HTTP client's policy may send the request twice. */
  readonly idempotent?: boolean | undefined;
  /** Which user or tenant the call is for, when that policy keeps its state by key. */
  readonly key?: string | undefined;
}

/** A function for each endpoint of a contract. `E` is what the HTTP client under it can fail with. */
export type ContractClient<C extends Contract, E> = {
  readonly [Name in keyof C["definition"]["endpoints"]]: Call<
    CallInput<C["definition"]["endpoints"][Name]>,
    Jsonified<Parsed<C["definition"]["endpoints"][Name], "output">>,
    DeclaredError<C["definition"]["endpoints"][Name] | C["definition"]> | E
  >;
};

type Call<Input, T, E> = Empty extends Input
  ? (input?: Input) => AsyncResult<T, E>
  : (input: Input) => AsyncResult<T, E>;

type Empty = Record<never, never>;

type CallInput<E> = Merged<
  TextPart<E, "params"> & TextPart<E, "query"> & HeadersPart<E> & BodyPart<E> & EndpointCallOptions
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

type BodyPart<E> = "body" extends keyof E ? Member<"body", Accepted<E, "body">, undefined> : Empty;

/** A member that can be left out when its type takes `Nothing`. */
type Member<Key extends string, T, Nothing> = Nothing extends T
  ? { readonly [K in Key]?: T | undefined }
  : { readonly [K in Key]: T };

type Fields<E, Part extends string> = Uncoerced<Accepted<E, Part>, Parsed<E, Part>>;

/** A coercing schema accepts `unknown`, but what its caller should pass is what it produces. */
type Uncoerced<In, Out> = In extends unknown
  ? { [Key in keyof In]: unknown extends In[Key] ? Out[Key & keyof Out] : In[Key] }
  : never;

type Merged<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;
