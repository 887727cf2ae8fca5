import { messageOf } from "@turnout/core/integration";
import type { Outgoing } from "../transport/transport.js";
import { isEcho, REDACTED, secretsOf } from "./secrets.js";

const MAX_DEPTH = 64;
const MAX_CAUSES = 8;
const KEPT_MEMBERS = ["code", "errno", "syscall", "address", "port", "hostname"];

/** Takes the secrets of some requests out of what goes into an error. */
export class Redactor {
  readonly #requests: readonly Outgoing[];
  readonly #secrets: [secret: string, replacement: string][];

  constructor(requests: readonly Outgoing[]) {
    this.#requests = requests;
    // Longest first, so that a secret which holds another is not left half readable.
    this.#secrets = requests.flatMap(secretsOf).sort(([a], [b]) => b.length - a.length);
  }

  text(text: string): string {
    return this.#secrets.reduce(
      (rest, [secret, replacement]) => rest.replaceAll(secret, () => replacement),
      text,
    );
  }

  /** A copy of parsed JSON, for data that may rightly name what was asked for, as in `{ sku }`. */
  json<T>(value: T): T {
    return mapStrings(value, (text) => this.text(text)) as T;
  }

  /** A copy of parsed JSON that nobody vouches for, which also loses any echo of the request. */
  unknownJson(value: unknown): unknown {
    return mapStrings(value, (text, name) =>
      this.#requests.some((request) => isEcho(request, name, text)) ? REDACTED : this.text(text),
    );
  }

  /** A copy of an exception without its other members, which can hold the request or raw bytes. */
  exception(thrown: unknown, depth = 0): Error {
    const original = Object(thrown) as Record<string, unknown>;
    const message = this.text(messageOf(thrown));
    const copyOf = (inner: unknown) => this.exception(inner, depth + 1);
    const goesOn = depth < MAX_CAUSES;
    const options = goesOn && original.cause !== undefined ? { cause: copyOf(original.cause) } : {};
    const copy =
      goesOn && Array.isArray(original.errors)
        ? new AggregateError(original.errors.map(copyOf), message, options)
        : new Error(message, options);

    if (typeof original.name === "string") copy.name = original.name;
    if (typeof original.stack === "string") copy.stack = this.text(original.stack);
    for (const key of KEPT_MEMBERS) {
      if (original[key] !== undefined) Object.assign(copy, { [key]: this.json(original[key]) });
    }
    return copy;
  }
}

/** Maps keys and values. It cuts the copy off in depth, so that whatever logs it cannot overflow. */
function mapStrings(
  value: unknown,
  map: (text: string, memberName: string) => string,
  memberName = "",
  depth = 0,
): unknown {
  if (typeof value === "string") return map(value, memberName);
  if (typeof value !== "object" || value === null) return value;
  if (depth === MAX_DEPTH) return "[too deep]";
  if (Array.isArray(value))
    return value.map((item) => mapStrings(item, map, memberName, depth + 1));
  // A custom reader's dates and big numbers hold no text.
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value) as object)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      map(key, ""),
      mapStrings(member, map, key, depth + 1),
    ]),
  );
}
