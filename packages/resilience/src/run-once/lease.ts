import type { RunOnceStore } from "./store.js";

/** How often an outcome is offered to a store that keeps failing: for about two leases. */
const MAX_SAVES = 7;

export interface LeaseTerms {
  readonly store: RunOnceStore;
  /** `Infinity` for a store whose claims never expire. */
  readonly leaseMs: number;
  readonly ttlMs: number;
}

export interface LeaseListener {
  /** Another run has taken the key. */
  onLost(): void;
  onStoreFailure(cause: unknown): void;
}

/** Keeps one run's claim alive, and then exchanges it for the outcome. It never rejects. */
export class Lease {
  readonly #terms: LeaseTerms;
  readonly #key: string;
  readonly #claim: string;
  readonly #listener: LeaseListener;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #renewal: Promise<void> | undefined;
  #isLost = false;

  constructor(terms: LeaseTerms, key: string, claim: string, listener: LeaseListener) {
    this.#terms = terms;
    this.#key = key;
    this.#claim = claim;
    this.#listener = listener;
    if (terms.leaseMs !== Infinity) this.#renewLater();
  }

  /** Stores the record, or frees the key when there is none. */
  async end(record: string | undefined, triesLeft = MAX_SAVES): Promise<void> {
    // A renewal that is under way could otherwise land last, and bring back a released claim.
    if (this.#renewal) await this.#renewal;
    clearTimeout(this.#timer);
    const wasAnswered = await this.#write(record, this.#terms.ttlMs);
    if (!wasAnswered && triesLeft > 1) this.#later(() => void this.end(record, triesLeft - 1));
  }

  #renewLater(): void {
    this.#later(() => {
      this.#renewal = this.#write(this.#claim, this.#terms.leaseMs).then(() => {
        if (!this.#isLost) this.#renewLater();
      });
    });
  }

  /** A third of the lease, so that one renewal can fail without losing it. */
  #later(action: () => void): void {
    this.#timer = setTimeout(action, this.#terms.leaseMs / 3);
    (this.#timer as { unref?(): void }).unref?.();
  }

  /** Whether the store answered. */
  async #write(record: string | undefined, ttlMs: number): Promise<boolean> {
    const { store } = this.#terms;
    try {
      if (record === undefined) await store.release(this.#key, this.#claim);
      else if (!(await store.replace(this.#key, this.#claim, record, ttlMs)) && !this.#isLost) {
        this.#isLost = true;
        this.#listener.onLost();
      }
      return true;
    } catch (cause) {
      this.#listener.onStoreFailure(cause);
      return false;
    }
  }
}
