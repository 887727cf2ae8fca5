import { BadInput } from "../errors/bad-input.js";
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

/** Where a call goes. A relative path is added to the base URL's own path and query, whose values the call's replace. */
export function buildUrl(
  base: Base | undefined,
  target: string,
  params?: Params,
  encodedQuery?: string,
): URL {
  const authority = authorityOf(target);
  const [beforeHash] = splitAt("#", target.slice(authority.length));
  const [template, ownQuery] = splitAt("?", beforeHash);
  // An absolute URL without params is often a server's link, whose colons are not ours to read.
  const path = authority && !params ? template : fillPath(template, params);

  const address = authority ? authority + path : joinPath(base, path);
  let search = joinQuery(params && ownQuery ? fillQuery(ownQuery, params) : ownQuery, encodedQuery);
  if (base?.query && !authority) search = joinQuery(withoutNamesOf(search, base.query), search);
  return parseUrl(search ? `${address}?${search}` : address);
}

/** A call's target for logs: with its parameters unfilled, and without credentials or a query. */
export function describeTarget(base: Base | undefined, target: string): string | undefined {
  if (base && !authorityOf(target)) return joinPath(base, splitAt("?", splitAt("#", target)[0])[0]);
  const url = tryParseUrl(target, pageUrl());
  return url && url.origin + url.pathname.replace(/%7[BD]/g, decodeURIComponent);
}

/** The scheme and the host of a full URL, or nothing. */
function authorityOf(target: string): string {
  return target.startsWith("/") ? "" : (ABSOLUTE.exec(target)?.[0] ?? "");
}

function splitAt(mark: string, text: string): [before: string, after: string] {
  const index = text.indexOf(mark);
  return index < 0 ? [text, ""] : [text.slice(0, index), text.slice(index + 1)];
}

function joinQuery(first: string, second = ""): string {
  return first && second ? `${first}&${second}` : first || second;
}

/** The pairs of `query`, as they were written, whose names are not in `overrides`. */
function withoutNamesOf(overrides: string, query: string): string {
  const names = new Set(new URLSearchParams(overrides).keys());
  const isKept = (pair: string) => !names.has([...new URLSearchParams(pair).keys()][0] ?? "");
  return query.split("&").filter(isKept).join("&");
}

function joinPath(base: Base | undefined, path: string): string {
  if (base === undefined) return path;
  if (path[0] === "/" && path[1] !== "/") return base.prefix + path;
  return path === "" ? base.href : `${base.prefix}/${path.replace(/^\/+/, "")}`;
}

function parseUrl(text: string): URL {
  const url = tryParseUrl(text, pageUrl());
  if (url) return url;
  throw new BadInput(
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
