import { BRAND } from "../brand.js";

/** Response headers, by name. A list sends the header once for each value. */
export type ReplyHeaders = Readonly<Record<string, string | readonly string[]>>;

/** A body that is sent as it is, not as JSON. A Node `Readable` is an async iterable. */
export type RawBody =
  string | Uint8Array | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

/** The status and headers of a reply. */
export interface ReplyInit {
  /** From 200 to 399. Default: what the bare value would get. Failures are for `err`. */
  readonly status?: number | undefined;
  readonly headers?: ReplyHeaders | undefined;
}

/** A success value together with how to send it. Put it in `ok`. */
export interface Reply<out T = unknown> {
  /** Whether `value` is sent as JSON, is a `RawBody`, or stands for `unchanged`. */
  readonly as: "json" | "raw" | "unchanged";
  readonly value: T;
  readonly status: number | undefined;
  /** Names are in lower case. */
  readonly headers: ReplyHeaders;
}

/** A JSON value with a status or headers of your choice. */
export function reply<T>(value: T, init: ReplyInit = {}): Reply<T> {
  return make("json", value, init);
}

/** Text, bytes or a stream, sent as they are. Say what they are in a `content-type` header. */
export function rawReply(body: RawBody, init: ReplyInit = {}): Reply<RawBody> {
  return make("raw", body, init);
}

/** 201, with the new resource's URL in `Location`. */
export function created<T>(value: T, location?: string | URL): Reply<T> {
  return reply(value, { status: 201, headers: locationHeader(location) });
}

/** 202: the work will be done later. `location` is where to ask about it. */
export function accepted<T = undefined>(value?: T, location?: string | URL): Reply<T> {
  return reply(value as T, { status: 202, headers: locationHeader(location) });
}

/** Nothing changed: 304 on a conditional GET or HEAD, otherwise 204. */
export function unchanged(headers?: ReplyHeaders): Reply<undefined> {
  return make("unchanged", undefined, { headers });
}

/** Whether a value is a `Reply`, made by any copy of this package. */
export function isReply(value: unknown): value is Reply {
  return (value as { [BRAND]?: unknown } | null | undefined)?.[BRAND] === "reply";
}

function make<T>(as: Reply["as"], value: T, { status, headers = {} }: ReplyInit): Reply<T> {
  if (status !== undefined && !(Number.isInteger(status) && status >= 200 && status <= 399)) {
    throw new RangeError(
      `A reply's status must be from 200 to 399, but is ${status}. Return an err for a failure`,
    );
  }
  const entries = Object.entries(headers).map(
    ([name, text]) => [name.toLowerCase(), text] as const,
  );
  const made = { [BRAND]: "reply", as, value, status, headers: Object.fromEntries(entries) };
  return made;
}

/** Percent-encodes what a URL cannot hold, line breaks included, and keeps escapes already made. */
function locationHeader(location: string | URL | undefined): ReplyHeaders {
  if (location === undefined) return {};
  const unsafe = /%(?![\da-f]{2})|[^\w\-.~:/?#[\]@!$&'()*+,;=%]+/giu;
  const escape = (text: string) =>
    Array.from(
      new TextEncoder().encode(text),
      (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`,
    ).join("");
  return { location: String(location).replace(unsafe, escape) };
}
