import { trySync } from "@turnout/core/integration";

/** The cookies of a `Cookie` header. Of two with one name, the first has the closer path, and wins. */
export function parseCookies(header: string | readonly string[] | undefined): Map<string, string> {
  const cookies = new Map<string, string>();
  for (const pair of [header ?? []].flat().join(";").split(";")) {
    const at = pair.indexOf("=");
    const name = pair.slice(0, at).trim();
    if (at > 0 && !cookies.has(name)) cookies.set(name, decode(pair.slice(at + 1).trim()));
  }
  return cookies;
}

/** Percent-encoded, so that no value can end its cookie or add an attribute. */
export function cookiePair(name: string, value: string): string {
  return `${name}=${encodeURIComponent(value)}`;
}

/** Other software sets cookies too, and need not have encoded them. */
function decode(written: string): string {
  const value = written.replace(/^"(.*)"$/s, "$1");
  return value.includes("%") ? trySync(() => decodeURIComponent(value)).unwrapOr(value) : value;
}
