import { isThenable } from "@turnout/core/integration";
import { Refusal } from "../errors/refusal.js";

/** Headers by name, or as pairs such as a `Headers`. `undefined` removes an inherited header. */
export type RequestHeaders =
  Readonly<Record<string, string | undefined>> | Iterable<readonly [name: string, value: string]>;

export type HeaderSource = RequestHeaders | (() => RequestHeaders);

/** Checked headers, with their names in lower case. */
export type HeaderMap = Record<string, string>;

export const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

// Any header can be an API key, so the ones that are known to be harmless are listed instead.
const HARMLESS = /^(accept(-.+)?|content-(type|language|encoding|length)|(if-)?range|user-agent)$/;

export function mayCrossOrigins(name: string): boolean {
  return HARMLESS.test(name);
}

export function keepHeaders(headers: HeaderMap, keeps: (name: string) => boolean): HeaderMap {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => keeps(name)));
}

/** Writes the source's headers over those of `target`. */
export function applyHeaders(target: HeaderMap, source: HeaderSource): HeaderMap {
  const headers = typeof source === "function" ? source() : source;
  if (typeof headers !== "object" || headers === null || isThenable(headers)) {
    throw new Refusal(
      "header",
      "headers must be an object, or a synchronous function that returns one. Use auth for a token that has to be awaited",
    );
  }
  for (const [name, value] of Symbol.iterator in headers ? headers : Object.entries(headers)) {
    if (!HTTP_TOKEN.test(name)) {
      throw new Refusal(
        "header",
        "A header's name may hold only letters, digits and !#$%&'*+-.^_`|~",
      );
    }
    if (value == null) delete target[name.toLowerCase()];
    else target[name.toLowerCase()] = headerValue(name, value);
  }
  return target;
}

export function headerValue(name: string, value: string): string {
  const text = String(value).trim();
  if (HEADER_VALUE.test(text)) return text;
  throw new Refusal(
    "header",
    `The ${name} header holds a line break, a control character or text outside Latin-1. Encode it first, with encodeURIComponent for example`,
  );
}
