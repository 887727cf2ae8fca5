import type { CancelledError } from "@turnout/core";
import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { proceed } from "./admission.js";
import type { CircuitOpenError } from "./circuit-open-error.js";
import { Circuits } from "./circuits.js";
import { toSettings, type CircuitBreakerOptions, type CircuitState } from "./options.js";

/** A policy that stops calling a failing dependency. `key` picks the circuit, with `perKey`. */
export interface CircuitBreaker extends ResiliencePolicy<CircuitOpenError | CancelledError> {
  /** The circuit's state, as the next call would find it. */
  state(key?: string): CircuitState;
  /** Opens the circuit manually: every call is rejected until `reset`. */
  isolate(key?: string): void;
  /** Closes the circuit and forgets its failures. */
  reset(key?: string): void;
}

/**
 * A circuit breaker: opens after too many failures, and rejects calls with a `CircuitOpenError` for
 * `openMs`. Then it lets trial calls (probes) through, and closes when they succeed.
 *
 * @example
 * const breaker = circuitBreaker({ failures: 5, openMs: 10_000 });
 * const stock = await breaker.run(({ signal }) => fetchStock(sku, signal));
 */
export function circuitBreaker(options: CircuitBreakerOptions = {}): CircuitBreaker {
  const settings = toSettings(options);
  const { circuitKey } = settings;
  const circuits = new Circuits(settings);

  return {
    ...toPolicy((next) => (scope) => {
      const admission = circuits.get(circuitKey(scope.run.key)).admit();
      return proceed(admission, settings, next, scope);
    }),
    state: (key) => circuits.state(circuitKey(key)),
    isolate: (key) => circuits.isolate(circuitKey(key)),
    reset: (key) => circuits.reset(circuitKey(key)),
  };
}
