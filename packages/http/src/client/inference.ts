import type { AsyncResult, ErrorOf, InstanceOf, Option, Result } from "@turnout/core";
import type { OutputOf, StandardSchema } from "@turnout/core/schema";

import type { HttpError } from "../errors/http-error.js";
import type { Bytes } from "../response/bytes.js";
import type { ServerEvent } from "../events/event-parser.js";
import type { ValueWithResponse } from "../response/with-response.js";
import type { ReadAs } from "../options/call-options.js";

interface Bodies {
  json: unknown;
  text: string;
  bytes: Bytes;
  stream: ReadableStream<Uint8Array>;
  response: Response;
  none: undefined;
}

export type Body<Schema, As extends ReadAs | "events"> = As extends ReadAs
  ? Schema extends StandardSchema
    ? OutputOf<Schema>
    : Bodies[As]
  : AsyncIterable<
      Result<ServerEvent<Schema extends StandardSchema ? OutputOf<Schema> : string>, HttpError>
    >;

export type Success<T, Optional, WithResponse> = WithResponse extends true
  ? ValueWithResponse<Value<T, Optional>>
  : Value<T, Optional>;

type Value<T, Optional> = Optional extends true
  ? Option<[T] extends [undefined] ? T : Exclude<T, null | undefined>>
  : T;

export type Mapped<Handler> = Handler extends (...args: never) => infer Returned
  ? Exclude<Awaited<Returned>, void>
  : never;

/** Read from a verb's `ReturnType`, with no call to infer it from, a policy's error is `unknown`. */
type AddedBy<PolicyError> = unknown extends PolicyError ? never : PolicyError;

// Both are conditional only so that editors show the type they work out to, and not their name.

/** What a call returns, worked out from its client's errors `E` and its own options. */
export type CallResult<
  E,
  Schema,
  As extends ReadAs | "events",
  Optional,
  Class,
  Handlers,
  WithResponse = false,
  PolicyError = never,
> = [E] extends [unknown]
  ? AsyncResult<
      Success<Body<Schema, As>, Optional, WithResponse>,
      E | InstanceOf<Class> | Mapped<Handlers[keyof Handlers]> | AddedBy<PolicyError> | HttpError
    >
  : never;

/** The errors that a client's `errors`, `policy` and `auth` add to each of its calls. */
export type ClientErrors<Class, PolicyError, Provided> = [Class] extends [unknown]
  ? InstanceOf<Class> | Exclude<PolicyError | ErrorOf<Provided>, HttpError>
  : never;
