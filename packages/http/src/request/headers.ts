import { isThenable } from "@turnout/core/integration";
import { BadInput } from "../errors/bad-input.js";

/** Headers by name, or as pairs such as a `Headers`. `undefined` removes an inherited header. */
export type RequestHeaders =
  Readonly<Record<string, string | undefined>> | Iterable<readonly [name: string, value: string]>;

export type HeaderSource = RequestHeaders | (() => RequestHeaders);

/** Checked headers, with their names in lower case. */
export type HeaderMap = Record<string, string>;

export const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

// Any header can be an API key, so the ones that are known to be harmless are listed instead.
// Without its conditions, its position or its idempotency key, a request would mean something else.
const HARMLESS =
  /^(accept(-.+)?|content-(type|language|encoding|length|range|disposition|md5|digest)|if-((none-)?match|(un)?modified-since|range)|range|idempotency-key|last-event-id|user-agent)$/;

export function mayCrossOrigins(name: string): boolean {
  return HARMLESS.test(name);
}

export function keepHeaders(headers: HeaderMap, keeps: (name: string) => boolean): HeaderMap {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => keeps(name)));
}

/** Checked headers to set, or to remove where the value is `undefined`. */
export type HeaderEdits = readonly (readonly [name: string, value: string | undefined])[];

export function readHeaders(source: HeaderSource): HeaderEdits {
  const headers = typeof source === "function" ? source() : source;
  if (typeof headers !== "object" || headers === null || isThenable(headers)) {
    throw new BadInput(
      "header",
      "headers must be an object, or a synchronous function that returns one. Use auth for a token that has to be awaited",
    );
  }
  const pairs = Symbol.iterator in headers ? [...headers] : Object.entries(headers);
  return pairs.map(([name, value]) => [
    headerName(name),
    value == null ? undefined : headerValue(name, value),
  ]);
}

export function editHeaders(headers: HeaderMap, edits: HeaderEdits): HeaderMap {
  for (const [name, value] of edits) {
    if (value === undefined) delete headers[name];
    else headers[name] = value;
  }
  return headers;
}

function headerName(name: string): string {
  if (HTTP_TOKEN.test(name)) return name.toLowerCase();
  throw new BadInput("header", "A header's name may hold only letters, digits and !#$%&'*+-.^_`|~");
}

export function headerValue(name: string, value: string): string {
  const text = String(value).trim();
  if (HEADER_VALUE.test(text)) return text;
  throw new BadInput(
    "header",
    `The ${name} header holds a line break, a control character or text outside Latin-1. Encode it first, with encodeURIComponent for example`,
  );
}
