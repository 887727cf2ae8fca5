import { messageOf } from "@turnout/core/integration";
import type { Outgoing } from "../transport/transport.js";
import { mapStrings } from "./map-strings.js";
import { replacerOf } from "./replacer.js";
import { echoFinder, REDACTED, secretsOf } from "./secrets.js";

const MAX_CAUSES = 8;
const KEPT_MEMBERS = ["code", "errno", "syscall", "address", "port", "hostname"];

/** Takes the secrets of some requests out of what goes into an error. */
export class Redactor {
  readonly #requests: readonly Outgoing[];
  declare readonly text: (text: string) => string;

  constructor(requests: readonly Outgoing[]) {
    this.#requests = requests;
    this.text = replacerOf(secretsOf(requests));
  }

  /** For parsed JSON that may rightly name what was asked for, as in `{ sku }`. */
  json<T>(value: T): T {
    return mapStrings(value, this.text) as T;
  }

  /** For parsed JSON that nobody vouches for, which also loses any echo of the request. */
  unknownJson(value: unknown): unknown {
    const isEcho = echoFinder(this.#requests);
    return mapStrings(value, (text, name) => (isEcho(name, text) ? REDACTED : this.text(text)));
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
