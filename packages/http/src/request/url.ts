import { Refusal } from "../errors/refusal.js";
import { fillPath, fillQuery, type Params } from "./path.js";

const ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i;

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
  params?: Params,
  encodedQuery?: string,
): URL {
  const authority = ABSOLUTE.exec(target)?.[0];
  const [, template = "", ownQuery] = /^([^?#]*)(?:\?([^#]*))?/.exec(
    target.slice(authority?.length),
  ) as (string | undefined)[];
  // An absolute URL without params is often a server's link, whose colons are not ours to read.
  const isLink = authority && !params && !template.includes("{");
  const path = isLink ? template : fillPath(template, params);

  const address = authority ? authority + path : joinPath(base, path);
  const search = [
    !authority && base?.query,
    ownQuery && params ? fillQuery(ownQuery, params) : ownQuery,
    encodedQuery,
  ]
    .filter(Boolean)
    .join("&");
  return parseUrl(search ? `${address}?${search}` : address);
}

/** A call's target for logs: with its parameters unfilled, and without credentials or a query. */
export function describeTarget(base: Base | undefined, target: string): string | undefined {
  if (base && !ABSOLUTE.test(target)) return joinPath(base, target.replace(/[?#].*/s, ""));
  const url = tryParseUrl(target, pageUrl());
  return url && url.origin + url.pathname.replace(/%7[BD]/g, decodeURIComponent);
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
