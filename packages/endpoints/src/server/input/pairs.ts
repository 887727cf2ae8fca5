import { trySync } from "@turnout/core/integration";

/** A part of a form that says it is JSON. */
export class JsonText {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type SentValue = string | Blob | JsonText;

/** One value of a query or a form, with its name. */
export type Pair = readonly [name: string, value: SentValue];

type TextPairs = [name: string, value: string][];

const AMPERSAND = 0x26;
const EQUALS = 0x3d;
const PERCENT = 0x25;
const PLUS = 0x2b;

/** The pairs of a URL's query, as `parsePairs` gives them. */
export function parseQuery(url: string): TextPairs | undefined {
  const start = url.indexOf("?");
  const end = url.indexOf("#");
  return start < 0 ? [] : pairsIn(url, start + 1, end < 0 ? url.length : end, Infinity);
}

/**
 * The pairs of URL-encoded text, or `undefined` when it has a bad escape. `URLSearchParams` would put
 * U+FFFD in its place, and so change the caller's text. It stops at one pair more than `limit`.
 */
export function parsePairs(text: string, limit: number): TextPairs | undefined {
  return pairsIn(text, 0, text.length, limit);
}

/** One pass over the characters, which on a short query is faster than a search for each sign. */
function pairsIn(text: string, from: number, to: number, limit: number): TextPairs | undefined {
  const pairs: TextPairs = [];
  for (let start = from, end; start < to && pairs.length <= limit; start = end + 1) {
    let equals: number | undefined;
    let decode = verbatim;
    for (end = start; end < to; end++) {
      const code = text.charCodeAt(end);
      if (code === AMPERSAND) break;
      if (code === EQUALS) equals ??= end;
      else if (code === PERCENT || code === PLUS) decode = unescaped;
    }
    if (end === start) continue;
    const name = decode(text.slice(start, equals ?? end));
    const value = equals === undefined ? "" : decode(text.slice(equals + 1, end));
    if (name === undefined || value === undefined) return undefined;
    pairs.push([name, value]);
  }
  return pairs;
}

function verbatim(text: string): string | undefined {
  return text;
}

function unescaped(written: string): string | undefined {
  const text = written.includes("+") ? written.replaceAll("+", " ") : written;
  return text.includes("%") ? trySync(() => decodeURIComponent(text)).unwrapOr(undefined) : text;
}
