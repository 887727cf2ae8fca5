import type { Outgoing } from "../transport/transport.js";
import type { Replacement } from "./replacer.js";

export const REDACTED = "[redacted]";

const SECRET_NAME =
  /token|secret|passw|pwd|credential|signature|hmac|session|cookie|jwt|auth(?!or(?!iz))|(api|access).?key|^(key|sig)$/i;

/** Blanking shorter text wherever it occurs would garble ordinary words. */
const MIN_SECRET_LENGTH = 6;

/** Each piece of a request that no error may repeat, with the text that takes its place. */
export function secretsOf({ url, headers }: Outgoing): Replacement[] {
  const values = Object.keys(headers).flatMap((name) => secretsInHeader(name, headers[name] ?? ""));
  const pairs = url.search.slice(1).split("&").filter(Boolean);
  if (pairs.length > 0) {
    for (const [name, value] of url.searchParams) if (SECRET_NAME.test(name)) values.push(value);
  }
  const spellings = values
    .filter((value) => value.length >= MIN_SECRET_LENGTH)
    .flatMap(spellingsOf);
  return [
    ...pairs.flatMap(secretsInPair),
    ...spellings.map((value): Replacement => [value, REDACTED]),
  ];
}

/** Tells whether a JSON member repeats one of the request's parameters or headers, by name and value. */
export function echoFinder({ url, headers }: Outgoing): (name: string, value: string) => boolean {
  const parameters = new Map<string, Set<string>>();
  for (const [name, value] of url.search ? url.searchParams : []) {
    parameters.set(name, (parameters.get(name) ?? new Set<string>()).add(value));
  }
  return (name, value) =>
    value.length >= MIN_SECRET_LENGTH &&
    (headers[name.toLowerCase()] === value || parameters.get(name)?.has(value) === true);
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
  return [value, encodeURIComponent(value), new URLSearchParams({ "": value }).toString().slice(1)];
}

function after(separator: string, text: string): string {
  return text.slice(text.indexOf(separator) + 1).trim();
}
