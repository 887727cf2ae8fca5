import { now } from "../state/clock.js";
import type { Admission, Permit } from "./admission.js";
import { openMsAfter, type BreakerSettings, type CircuitState } from "./options.js";
import { createTally } from "./tally.js";

interface HalfOpen {
  readonly state: "half-open";
  readonly lastFailure: unknown;
  readonly leases: Set<{ readonly until: number }>;
  successes: number;
}

/** A new object for each stay in a state, so a call can tell whether its own is still the present. */
type Phase =
  | (Permit & { readonly state: "closed" })
  | { readonly state: "open"; readonly lastFailure: unknown; readonly until: number }
  | HalfOpen
  | { readonly state: "isolated" };

/** The state machine of one circuit in this process. redis/circuit-script.ts is its twin. */
export class Circuit {
  readonly #settings: BreakerSettings;
  readonly #key: string | undefined;
  #phase: Phase;

  constructor(settings: BreakerSettings, key: string | undefined) {
    this.#settings = settings;
    this.#key = key;
    this.#phase = this.#closed();
  }

  get state(): CircuitState {
    const phase = this.#phase;
    return phase.state === "open" && phase.until <= now() ? "half-open" : phase.state;
  }

  admit(): Admission {
    const phase = this.#phase;
    if (phase.state === "half-open") return this.#admitProbe(phase);
    if (phase.state !== "open") return phase;

    const { lastFailure, until } = phase;
    const leftMs = until - now();
    if (leftMs > 0) return { state: "open", lastFailure, retryAfterMs: Math.ceil(leftMs) };
    this.#enter({ state: "half-open", lastFailure, leases: new Set(), successes: 0 });
    return this.admit();
  }

  isolate(): void {
    this.#enter({ state: "isolated" });
  }

  reset(): void {
    this.#enter(this.#closed());
  }

  #closed(): Phase {
    const tally = createTally(this.#settings);
    const phase: Phase = {
      state: "closed",
      settle: (verdict, error) => {
        if (this.#phase !== phase || verdict === "unknown") return;
        if (tally(verdict === "failure")) this.#open(error);
      },
    };
    return phase;
  }

  #admitProbe(phase: HalfOpen): Admission {
    const { probes, maxProbeMs } = this.#settings;
    const { leases, lastFailure } = phase;
    const time = now();
    for (const lease of leases) if (lease.until <= time) leases.delete(lease);
    if (leases.size + phase.successes >= probes) return { state: "half-open", lastFailure };

    const lease = { until: time + maxProbeMs };
    leases.add(lease);
    return {
      state: "probing",
      settle: (verdict, error) => {
        if (this.#phase !== phase) return;
        leases.delete(lease);
        if (verdict === "failure") this.#open(error);
        else if (verdict === "success" && ++phase.successes >= probes) this.reset();
      },
    };
  }

  #open(error: unknown): void {
    const until = now() + openMsAfter(error, this.#settings);
    this.#enter({ state: "open", lastFailure: error, until }, error);
  }

  #enter(phase: Phase, error?: unknown): void {
    const from = this.#phase.state;
    this.#phase = phase;
    this.#settings.announce({ from, to: phase.state, key: this.#key, error });
  }
}
