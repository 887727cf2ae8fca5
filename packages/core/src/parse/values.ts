import { none, some } from "../outcomes/option-runtime.js";
import type { Option } from "../outcomes/option.js";
import { find, single } from "../creation/lookups.js";
import { attempt } from "../creation/sync.js";
import { trimmed, type Text } from "./text.js";

/** Parses `true` or `false`, in any letter case. */
export function parseBoolean(text: Text): Option<boolean> {
  return trimmed(text)
    .map((word) => word.toLowerCase())
    .andThen((word) => find([true, false], (value) => String(value) === word));
}

/** Parses a UUID of any version, in 8-4-4-4-12 form and any letter case, to lower case. */
export function parseUuid(text: Text): Option<string> {
  return trimmed(text)
    .filter((uuid) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(uuid))
    .map((uuid) => uuid.toLowerCase());
}

/**
 * Parses a UUID in any form that .NET writes: with or without hyphens, bare or in braces or
 * parentheses. The value has the same form as that of `parseUuid`.
 */
export function parseGuid(text: Text): Option<string> {
  return trimmed(text)
    .map((guid) => guid.replace(/^\{(\S*)\}$|^\((\S*)\)$/, "$1$2"))
    .map((guid) => guid.replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, "$1-$2-$3-$4-$5"))
    .andThen(parseUuid);
}

/** Which URLs are accepted. */
export interface UrlOptions {
  /** Accepts relative URLs, and resolves them against this one. */
  readonly base?: string | URL | undefined;
  /** Accepts only these protocols, such as `["https:"]`. Default: any. */
  readonly protocols?: readonly `${string}:`[] | undefined;
}

/** Parses a URL by the WHATWG URL standard. */
export function parseUrl(text: Text, { base, protocols }: UrlOptions = {}): Option<URL> {
  return trimmed(text)
    .filter((url) => url !== "")
    .andThen((url) => attempt(() => new URL(url, base)).toOption())
    .filter((url) => protocols?.some((protocol) => protocol === url.protocol) ?? true);
}

/** How enum members are matched. */
export interface EnumOptions {
  /** Accepts any letter case, as long as only one member fits. Default: `false`. */
  readonly ignoreCase?: boolean | undefined;
}

type Members = readonly (string | number)[] | Readonly<Record<string, string | number>>;
type MemberOf<M extends Members> = M extends readonly (infer Member)[] ? Member : M[keyof M];

/** Parses an item of a list, or a member of an enum or constant object, by value and then name. */
export function parseEnum<const M extends Members>(
  text: Text,
  members: M,
  options: EnumOptions = {},
): Option<MemberOf<M>> {
  const spellings = spellingsOf(members);
  return trimmed(text).andThen((word) => {
    const exact = find(spellings, ([spelling]) => spelling === word).map(([, value]) => value);
    if (exact.some || !options.ignoreCase) return exact;
    const alike = spellings.filter(([spelling]) => spelling.toLowerCase() === word.toLowerCase());
    return single(new Set(alike.map(([, value]) => value)));
  }) as Option<MemberOf<M>>;
}

function spellingsOf(members: Members): [spelling: string, value: string | number][] {
  const byName = members as Readonly<Record<string, string | number>>;
  // A numeric TypeScript enum also maps each number back to its name.
  const isReverse = (key: string, value: string | number) =>
    typeof byName[value] === "number" && String(byName[value]) === key;
  const isList = Array.isArray(members);
  const entries = Object.entries(byName).filter(([key, value]) => isList || !isReverse(key, value));
  const byValue = entries.map(([, value]): [string, string | number] => [String(value), value]);
  return isList ? byValue : [...byValue, ...entries];
}

/** Parses any JSON value. `"null"` gives `some(null)`. */
export function parseJson(text: Text): Option<unknown> {
  return trimmed(text).andThen((json) => {
    try {
      return some<unknown>(JSON.parse(json));
    } catch {
      return none;
    }
  });
}
