import type { AsyncResult, ErrorOf, InstanceOf, Option } from "@turnout/core";
import type { OutputOf, StandardSchema } from "@turnout/core/schema";

import type { HttpError } from "../errors/http-error.js";
import type { Bytes } from "../response/bytes.js";
import type { ReadAs } from "./call-options.js";

interface Bodies {
  json: unknown;
  text: string;
  bytes: Bytes;
  stream: ReadableStream<Uint8Array>;
  response: Response;
  none: undefined;
}

type Body<Schema, As extends ReadAs> = Schema extends StandardSchema
  ? OutputOf<Schema>
  : Bodies[As];

type Value<T, Optional> = Optional extends true
  ? Option<[T] extends [undefined] ? T : Exclude<T, null | undefined>>
  : T;

type Mapped<Handler> = Handler extends (...args: never) => infer Returned
  ? Exclude<Awaited<Returned>, void>
  : never;

// Both are conditional only so that editors show the type they work out to, and not their name.

/** What a call returns, worked out from its client's errors `E` and its own options. */
export type CallResult<E, Schema, As extends ReadAs, Optional, Class, Handlers> = [E] extends [
  unknown,
]
  ? AsyncResult<
      Value<Body<Schema, As>, Optional>,
      E | InstanceOf<Class> | Mapped<Handlers[keyof Handlers]> | HttpError
    >
  : never;

/** The errors that a client's `errors`, `policy` and `auth` add to each of its calls. */
export type ClientErrors<Class, PolicyError, Provided> = [Class] extends [unknown]
  ? InstanceOf<Class> | Exclude<PolicyError | ErrorOf<Provided>, HttpError>
  : never;
