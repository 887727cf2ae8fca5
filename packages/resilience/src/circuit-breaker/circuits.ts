import { LruMap } from "../state/lru-map.js";
import { Circuit } from "./circuit.js";
import type { BreakerSettings, CircuitState } from "./options.js";

/** A breaker's circuits in this process, by key. */
export class Circuits {
  readonly #settings: BreakerSettings;
  readonly #keyless: Circuit;
  readonly #byKey: LruMap<string, Circuit>;
  /** Kept apart, so that a flood of other keys cannot undo an operator's decision. */
  readonly #isolated = new Map<string, Circuit>();

  constructor(settings: BreakerSettings) {
    this.#settings = settings;
    this.#keyless = new Circuit(settings, undefined);
    this.#byKey = new LruMap(settings.maxKeys);
  }

  get(key: string | undefined): Circuit {
    if (key === undefined) return this.#keyless;
    return this.#find(key) ?? this.#byKey.set(key, new Circuit(this.#settings, key));
  }

  state(key: string | undefined): CircuitState {
    return (key === undefined ? this.#keyless : this.#find(key))?.state ?? "closed";
  }

  isolate(key: string | undefined): void {
    const circuit = this.get(key);
    if (key !== undefined) this.#isolated.set(key, circuit);
    circuit.isolate();
  }

  reset(key: string | undefined): void {
    const circuit = this.get(key);
    if (key !== undefined && this.#isolated.delete(key)) this.#byKey.set(key, circuit);
    circuit.reset();
  }

  #find(key: string): Circuit | undefined {
    return this.#byKey.get(key) ?? this.#isolated.get(key);
  }
}
