// Every private thing inside every container, and inside every pair of containers.
import {
  CombinedError,
  defineError,
  DependencyError,
  err,
  ExceptionError,
  NotFoundError,
  ok,
  some,
} from "@turnout/core";

/** Must never reach a caller. Logs and traces may have it. */
export const SECRET = "canary-secret";
/** Must reach neither a caller, nor a log, nor a trace. */
export const TOKEN = "canary-token";
/** Matches either. */
export const CANARY = /canary-/;

class Broken extends defineError("Canary.Broken", {
  kind: "unavailable",
  message: (data: { host: string }) => `No answer from ${data.host}`,
}) {}

/** As axios does, it hangs the whole request on its error. */
const clientError = () =>
  Object.assign(new Error(SECRET), { config: { headers: { authorization: TOKEN } } });

export const privateErrors: Record<string, () => unknown> = {
  "a server error's message": () => new DependencyError(SECRET),
  "a server error's data": () => new Broken({ host: SECRET }),
  "a public error's cause and context": () =>
    new NotFoundError("No order", { cause: clientError(), context: { query: SECRET } }),
  "a member of a combined error": () =>
    new CombinedError([new NotFoundError(), new DependencyError(SECRET)]),
  "a caught exception": () => new ExceptionError(clientError()),
  "an exception with a token": clientError,
};

class Holder {
  held: unknown;
  constructor(held: unknown) {
    this.held = held;
  }
}

class Summarised extends Holder {
  toJSON() {
    return "a summary";
  }
}

class Sealed {
  readonly #held: unknown;
  constructor(held: unknown) {
    this.#held = held;
  }
  toJSON() {
    return { held: this.#held };
  }
}

function circular(held: unknown): object {
  const parent = { child: { parent: {} }, held };
  parent.child.parent = parent;
  return parent;
}

const containers: Record<string, (held: unknown) => unknown> = {
  "an object": (held) => ({ held }),
  "an array": (held) => ["first", held],
  "a map's value": (held) => new Map([["key", held]]),
  "a map's key": (held) => new Map([[held, "value"]]),
  "a set": (held) => new Set([held]),
  "an instance": (held) => new Holder(held),
  "a member that toJSON leaves out": (held) => new Summarised(held),
  "what toJSON gives": (held) => new Sealed(held),
  "an instance that toJSON gives": (held) => ({ toJSON: () => new Summarised(held) }),
  "an option": (held) => ({ option: some(held) }),
  "a success": (held) => ({ result: ok(held) }),
  "a failure": (held) => ({ result: err(held) }),
  "a cycle": circular,
};

/** A name and a way to make it, for each private error in one container, and for one in each two. */
export function canaries(): [name: string, make: () => unknown][] {
  const errors = Object.entries(privateErrors);
  const all: [string, () => unknown][] = [];
  for (const [innerName, inner] of Object.entries(containers)) {
    for (const [name, make] of errors) all.push([`${name} in ${innerName}`, () => inner(make())]);
    for (const [outerName, outer] of Object.entries(containers)) {
      const [name, make] = errors[all.length % errors.length]!;
      all.push([`${name} in ${innerName} in ${outerName}`, () => outer(inner(make()))]);
    }
  }
  return all;
}
