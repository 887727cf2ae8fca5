import type { Outgoing } from "../transport/transport.js";
import type { Replacement } from "./replacer.js";

export const REDACTED = "[redacted]";

const SECRET_NAME =
  /token|secret|passw|pwd|credential|signature|hmac|session|cookie|jwt|auth(?!or(?!iz))|(api|access).?key|^(key|sig)$/i;

/** Blanking shorter text wherever it occurs would garble ordinary words. */
const MIN_SECRET_LENGTH = 6;

/** Each piece of some requests that no error may repeat, with the text that takes its place. */
export function secretsOf(requests: readonly Outgoing[]): Replacement[] {
  const found: Replacement[] = [];
  const addValue = (value: string) => {
    if (value.length < MIN_SECRET_LENGTH) return;
    for (const spelling of spellingsOf(value)) found.push([spelling, REDACTED]);
  };
  for (const { url, headers } of requests) {
    for (const name in headers) secretsInHeader(name, headers[name] as string).forEach(addValue);
    if (url.search === "") continue;
    for (const pair of url.search.slice(1).split("&").filter(Boolean)) {
      found.push(...secretsInPair(pair));
    }
    for (const [name, value] of url.searchParams) if (SECRET_NAME.test(name)) addValue(value);
  }
  return found;
}

/** Tells whether a JSON member repeats one of the request's parameters or headers, by name and value. */
export function echoFinder(
  requests: readonly Outgoing[],
): (name: string, value: string) => boolean {
  const parameters = new Map<string, Set<string>>();
  const headerValues: string[] = [];
  for (const { url, headers } of requests) {
    headerValues.push(...Object.values(headers));
    if (url.search === "") continue;
    for (const [name, value] of url.searchParams) {
      parameters.set(name, (parameters.get(name) ?? new Set<string>()).add(value));
    }
  }
  // Comparing values first spares most members a change of case.
  return (name, value) =>
    value.length >= MIN_SECRET_LENGTH &&
    (parameters.get(name)?.has(value) ||
      (headerValues.includes(value) &&
        requests.some(({ headers }) => headers[name.toLowerCase()] === value)));
}

/** Any parameter may be a key, whatever it is called, so none is repeated in its `name=value` form. */
function secretsInPair(pair: string): Replacement[] {
  const [[name, value] = ["", ""]] = new URLSearchParams(pair);
  if (value === "") return pair.includes("=") ? [] : [[`?${pair}`, `?${REDACTED}`]];
  const spellings = spellingsOf(value).map((spelling) => `${name}=${spelling}`);
  return [pair, encodeURIComponent(pair), ...spellings].map((echo) => [
    echo,
    `${name}=${REDACTED}`,
  ]);
}

function secretsInHeader(name: string, value: string): string[] {
  const isKey = name.endsWith("-key") && !name.endsWith("idempotency-key");
  if (!isKey && !SECRET_NAME.test(name)) return [];
  if (name === "cookie") return value.split(";").map((cookie) => after("=", cookie));
  const credentials = after(" ", value);
  return /^basic /i.test(value) ? [credentials, ...userAndPassword(credentials)] : [credentials];
}

function userAndPassword(base64: string): string[] {
  try {
    const text = new TextDecoder().decode(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    // Some services take their key as the user name, with no password.
    return [text, after(":", text) || text.slice(0, -1)];
  } catch {
    return [];
  }
}

function spellingsOf(value: string): string[] {
  if (/^[\w.-]*$/.test(value)) return [value];
  return [value, encodeURIComponent(value), new URLSearchParams({ "": value }).toString().slice(1)];
}

function after(separator: string, text: string): string {
  return text.slice(text.indexOf(separator) + 1).trim();
}
