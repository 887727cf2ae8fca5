import { trySync } from "@turnout/core/integration";

/** One value of a query or a form, with its name. */
export type Pair = readonly [name: string, value: string | Blob];

/** What follows the `?` of a URL. */
export function queryOf(url: string): string {
  const start = url.indexOf("?");
  const end = url.indexOf("#");
  return start < 0 ? "" : url.slice(start + 1, end < 0 ? undefined : end);
}

/**
 * The pairs of URL-encoded text, or `undefined` when it has a bad escape. `URLSearchParams` would put
 * U+FFFD in its place, and so change the caller's text. It stops at one pair more than `limit`.
 */
export function parsePairs(text: string, limit = Infinity): [string, string][] | undefined {
  const pairs: [string, string][] = [];
  const decode = text.includes("%") || text.includes("+") ? unescaped : verbatim;
  for (let start = 0, end; start < text.length && pairs.length <= limit; start = end + 1) {
    end = text.indexOf("&", start);
    if (end < 0) end = text.length;
    if (end === start) continue;
    const pair = text.slice(start, end);
    const at = pair.indexOf("=");
    const name = decode(at < 0 ? pair : pair.slice(0, at));
    const value = at < 0 ? "" : decode(pair.slice(at + 1));
    if (name === undefined || value === undefined) return undefined;
    pairs.push([name, value]);
  }
  return pairs;
}

function verbatim(text: string): string {
  return text;
}

function unescaped(written: string): string | undefined {
  const text = written.includes("+") ? written.replaceAll("+", " ") : written;
  return text.includes("%") ? trySync(() => decodeURIComponent(text)).unwrapOr(undefined) : text;
}
