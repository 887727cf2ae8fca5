import { now } from "../state/clock.js";
import { LinkedList } from "../state/linked-list.js";
import type { RunOnceStore } from "./store.js";

/**
 * The records of one policy. A claim needs no lease here, since it ends with the process. Nothing
 * is evicted: a forgotten key would let its work run again.
 */
export class MemoryStore implements RunOnceStore {
  readonly #maxEntries: number;
  readonly #maxBytes: number;
  readonly #records = new Map<string, string>();
  /** Finished runs, in the order in which they expire, since all have one `ttlMs`. */
  readonly #finished = new LinkedList<{ readonly key: string; readonly expiresAt: number }>();
  #bytes = 0;

  constructor(maxEntries: number, maxBytes: number) {
    this.#maxEntries = maxEntries;
    this.#maxBytes = maxBytes;
  }

  claim(key: string, claim: string): string {
    this.#dropExpired();
    const held = this.#records.get(key);
    if (held !== undefined) return held;
    if (this.#records.size >= this.#maxEntries || this.#bytes >= this.#maxBytes) {
      throw new RangeError(
        "runOnce is full: raise maxEntries or maxBytes, lower ttlMs, or give it a store",
      );
    }
    this.#records.set(key, claim);
    this.#bytes += sizeOf(key) + sizeOf(claim);
    return claim;
  }

  replace(key: string, claim: string, record: string, ttlMs: number): boolean {
    this.#records.set(key, record);
    this.#bytes += sizeOf(record) - sizeOf(claim);
    this.#finished.append({ key, expiresAt: now() + ttlMs });
    return true;
  }

  release(key: string): void {
    this.#bytes -= sizeOf(key) + sizeOf(this.#records.get(key) ?? "");
    this.#records.delete(key);
  }

  #dropExpired(): void {
    const finished = this.#finished;
    for (const time = now(); finished.first && finished.first.item.expiresAt <= time;) {
      this.release(finished.first.item.key);
      finished.remove(finished.first);
    }
  }
}

/** The most that an engine takes for a string's characters. */
function sizeOf(text: string): number {
  return text.length * 2;
}
