import { BRAND, isOption } from "../../base/brand.js";
import type { IfGiven } from "../../base/optional-argument.js";
import { show } from "../../base/show.js";
import type { Hinted } from "../../outcomes/hints.js";
import { escapeLocation, isHeader } from "./header-text.js";

/** Response headers, by name. A list sends the header once for each value. */
export type ReplyHeaders = Readonly<Record<string, string | readonly string[]>>;

/** A body that is sent as it is, not as JSON. A Node `Readable` is an async iterable. */
export type RawBody =
  string | Uint8Array | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

/** The status and headers of a reply. */
export interface ReplyInit {
  /** From 200 to 399. Default: the status that the bare value would get. Use `err` for failures. */
  readonly status?: number | undefined;
  /** A `location` is percent-encoded. Any other text that a header cannot hold is refused. */
  readonly headers?: ReplyHeaders | undefined;
}

/** A success value with its HTTP status and headers. Return it inside `ok`. */
export interface Reply<out T = unknown> {
  /** Whether `value` is sent as JSON, is a `RawBody`, or stands for `unchanged`. */
  readonly as: "json" | "raw" | "unchanged";
  /** What to send. */
  readonly value: T;
  /** The HTTP status, if the reply sets one. */
  readonly status: number | undefined;
  /** Names are in lower case. */
  readonly headers: ReplyHeaders;
}

const PLAIN: unique symbol = Symbol.for("turnout.plain");

type Marked = Reply & { [PLAIN]?: unknown };

export const NO_HEADERS: ReplyHeaders = /* @__PURE__ */ Object.freeze({});

/** A JSON value with a status or headers of your choice. */
export function reply<T>(value: T, init: ReplyInit = {}): Reply<T> {
  return make("json", value, init);
}

/**
 * A `reply` whose value is known to hold no option, result or error, and so is not searched for them.
 * The mark is the value itself, so that a copy of the reply with another value is searched again.
 */
export function plainReply<T>(value: T, init: ReplyInit = {}): Reply<T> {
  const made: Marked = make("json", value, init);
  made[PLAIN] = value;
  return made as Reply<T>;
}

export function isPlainReply(reply: Marked): boolean {
  return reply[PLAIN] === reply.value;
}

/** A reply of text, bytes or a stream, sent unchanged. Set its `content-type` header. */
export function rawReply(body: RawBody, init: ReplyInit = {}): Reply<RawBody> {
  if (!isRawBody(body)) {
    throw new TypeError("rawReply takes text, bytes or a stream. For JSON, use reply");
  }
  return make("raw", body, init);
}

/** 201, with the new resource's URL in `Location`. */
export function created<T>(value: T, location?: string | URL): Reply<T> {
  return reply(value, { status: 201, headers: locationHeader(location) });
}

/** 202: the work will be done later. `location` is the URL to poll for its status. */
export function accepted<T = undefined, Value = T, Given extends true | undefined = undefined>(
  value?: Hinted<Value, Given>,
  location?: string | URL,
): Reply<IfGiven<Given, Value, T>>;
export function accepted(value?: unknown, location?: string | URL): Reply<unknown> {
  return reply(value, { status: 202, headers: locationHeader(location) });
}

/** Nothing changed: 304 on a conditional GET or HEAD, otherwise 204. */
export function unchanged(headers?: ReplyHeaders): Reply<undefined> {
  return make("unchanged", undefined, { headers });
}

/** Whether a value is a `Reply`, made by any copy of this package. */
export function isReply(value: unknown): value is Reply {
  return (value as { [BRAND]?: unknown } | null | undefined)?.[BRAND] === "reply";
}

/** A success's value as one reply, out of its options and nested replies. `undefined` for `none`. */
export function toReply(value: unknown): Reply | undefined {
  if (isOption(value)) return value.some ? toReply(value.value) : undefined;
  if (!isReply(value)) return reply(value);
  if (!isOption(value.value) && !isReply(value.value)) return value;
  const inner = toReply(value.value);
  const headers = { ...value.headers, ...inner?.headers };
  return inner && { ...inner, status: inner.status ?? value.status, headers };
}

export function isRawBody(value: unknown): value is RawBody {
  if (typeof value !== "object" || value === null) return typeof value === "string";
  return ArrayBuffer.isView(value) || Symbol.asyncIterator in value || "getReader" in value;
}

export function checkSuccessStatus(name: string, status: number | undefined): void {
  if (status === undefined || (Number.isInteger(status) && status >= 200 && status <= 399)) return;
  throw new RangeError(
    `${name} must be from 200 to 399, but is ${show(status)}. Return an err for a failure`,
  );
}

function make<T>(as: Reply["as"], value: T, { status, headers }: ReplyInit): Reply<T> {
  checkSuccessStatus("A reply's status", status);
  const made = {
    as,
    value,
    status,
    headers: headers === undefined ? NO_HEADERS : normaliseHeaders(headers),
    [BRAND]: "reply",
  };
  return made;
}

export function normaliseHeaders(headers: ReplyHeaders): ReplyHeaders {
  if (Symbol.iterator in headers) {
    throw new TypeError("A reply's headers must be a plain object: use Object.fromEntries");
  }
  const normal: Record<string, ReplyHeaders[string]> = {};
  for (const [givenName, given] of Object.entries(headers)) {
    const name = givenName.toLowerCase();
    const text = name === "location" ? escapeLocation(String(given)) : given;
    if (!isHeader(name, text)) {
      throw new TypeError(
        `The header ${show(name)} needs a valid name, and Latin-1 text on one line. Percent-encode other text`,
      );
    }
    normal[name] = text;
  }
  return normal;
}

function locationHeader(location: string | URL | undefined): ReplyHeaders {
  return location === undefined ? {} : { location: String(location) };
}
