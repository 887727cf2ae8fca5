import { messageOf } from "@turnout/core/integration";
import type { Outgoing } from "../transport/transport.js";
import { secretsOf } from "./secrets.js";

const MAX_DEPTH = 64;
const MAX_CAUSES = 8;
const KEPT_MEMBERS = ["code", "errno", "syscall", "address", "port", "hostname"];

/** Takes the secrets of some requests out of what goes into an error. */
export class Redactor {
  readonly #secrets: [secret: string, replacement: string][];

  constructor(requests: readonly Outgoing[]) {
    // Longest first, so that a secret which holds another is not left half readable.
    this.#secrets = requests.flatMap(secretsOf).sort(([a], [b]) => b.length - a.length);
  }

  text(text: string): string {
    return this.#secrets.reduce(
      (rest, [secret, replacement]) => rest.replaceAll(secret, () => replacement),
      text,
    );
  }

  /** A copy of parsed JSON. It is cut off in depth, so that whatever logs it cannot overflow. */
  json<T>(value: T, depth = 0): T {
    if (typeof value === "string") return this.text(value) as T;
    if (typeof value !== "object" || value === null) return value;
    if (depth === MAX_DEPTH) return "[too deep]" as T;
    if (Array.isArray(value)) return value.map((item: unknown) => this.json(item, depth + 1)) as T;
    // A custom reader's dates and big numbers hold no text.
    if (![Object.prototype, null].includes(Object.getPrototypeOf(value) as object)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [this.text(key), this.json(member, depth + 1)]),
    ) as T;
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
