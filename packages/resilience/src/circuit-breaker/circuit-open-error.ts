import { defineError } from "@turnout/core";

type CircuitOpenData = {
  /** The breaker's name. */
  readonly name: string;
  /** The circuit's state. `half-open` means that all the trial calls (`probes`) were taken. */
  readonly state: "open" | "half-open" | "isolated";
};

/**
 * A circuit breaker refused the call. `cause` is the failure that opened it and, while it is open,
 * `retryAfterMs` is the time left. 503, transient.
 */
export class CircuitOpenError
  extends /* @__PURE__ */ defineError("Circuit.Open", {
    kind: "unavailable",
    message: ({ name, state }: CircuitOpenData) => `The circuit "${name}" is ${state}`,
  }) {}
