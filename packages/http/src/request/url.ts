import type { CallOptions } from "../client/call-options.js";
import { Refusal } from "../errors/refusal.js";
import { encodeUrlValue } from "./url-value.js";

const ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i;
// A colon that follows a word is literal, as in `/books:batchGet` and `/books/:id:archive`.
const PARAMETER = /(?<![\w:]):([a-z_]\w*)/gi;
// URL parsers resolve these segments even when they are percent-encoded.
const NOT_A_SEGMENT = /^(\.|%2e){0,2}$/i;

/** A base URL, taken apart once so that each call only joins strings. */
export interface Base {
  readonly origin: string;
  readonly href: string;
  /** `href` without a trailing slash. */
  readonly prefix: string;
  readonly query: string;
}

export function toBase({ origin, pathname, search }: URL): Base {
  const href = origin + pathname;
  return { origin, href, prefix: href.replace(/\/+$/, ""), query: search.slice(1) };
}

/** The address of the page or worker, in a browser. */
export function pageUrl(): string | undefined {
  return (globalThis as { location?: { href: string } }).location?.href;
}

/** Where a call goes. A relative path is added to the base URL's own path and query. */
export function buildUrl(
  base: Base | undefined,
  target: string,
  { params, query }: Pick<CallOptions, "params" | "query">,
): URL {
  const authority = ABSOLUTE.exec(target)?.[0];
  const [, template = "", ownQuery] = /^([^?#]*)(?:\?([^#]*))?/.exec(
    target.slice(authority?.length),
  ) as (string | undefined)[];
  // An absolute URL without params is often a server's link, whose colons are not ours to read.
  const path = authority && !params ? template : fillParams(template, params);

  const address = authority ? authority + path : joinPath(base, path);
  const search = [!authority && base?.query, ownQuery, query && writeQuery(query)]
    .filter(Boolean)
    .join("&");
  return parseUrl(search ? `${address}?${search}` : address);
}

/** A call's target for logs: with its parameters unfilled, and without credentials or a query. */
export function describeTarget(base: Base | undefined, target: string): string | undefined {
  const url = tryParseUrl(ABSOLUTE.test(target) ? target : joinPath(base, target), pageUrl());
  return url && url.origin + url.pathname;
}

function joinPath(base: Base | undefined, path: string): string {
  if (base === undefined) return path;
  return path === "" ? base.href : `${base.prefix}/${path.replace(/^\/+/, "")}`;
}

function parseUrl(text: string): URL {
  const url = tryParseUrl(text, pageUrl());
  if (url) return url;
  throw new Refusal(
    "url",
    "The URL is not valid. Give a full http:// or https:// URL, or a path and a client with a baseUrl",
  );
}

/** The platform's own error is not passed on, because it quotes the URL. */
export function tryParseUrl(text: string, relativeTo: URL | string | undefined): URL | undefined {
  try {
    const url = new URL(text, relativeTo);
    return url.protocol === "http:" || url.protocol === "https:" ? url : undefined;
  } catch {
    return undefined;
  }
}

function fillParams(template: string, params: CallOptions["params"] = {}): string {
  if (!template.includes(":")) return template;
  const valueOf = (_match: string, name: string) => {
    if (Object.hasOwn(params, name)) return encodeUrlValue(params[name], `params.${name}`);
    throw new Refusal("url", `The path has the parameter :${name}. Give its value in params`);
  };
  const fill = (segment: string) => {
    const filled = segment.includes(":") ? segment.replace(PARAMETER, valueOf) : segment;
    if (filled === segment || !NOT_A_SEGMENT.test(filled)) return filled;
    throw new Refusal(
      "url",
      `The path parameter ${segment} is empty, "." or "..", which would lead to another path`,
    );
  };
  return template.split("/").map(fill).join("/");
}

function writeQuery(query: NonNullable<CallOptions["query"]>): string {
  if (query instanceof URLSearchParams) return query.toString();
  if (typeof query !== "object" || Symbol.iterator in query) {
    throw new Refusal("url", "query must be a plain object or a URLSearchParams");
  }
  const pairs = [];
  for (const [name, values] of Object.entries(query)) {
    const key = encodeUrlValue(name, "A name in query");
    for (const value of Array.isArray(values) ? values : [values]) {
      if (value != null) pairs.push(`${key}=${encodeUrlValue(value, `query.${name}`)}`);
    }
  }
  return pairs.join("&");
}
