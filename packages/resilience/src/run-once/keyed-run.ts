import {
  err,
  ExceptionError,
  isDomainError,
  UnavailableError,
  UnexpectedError,
  type AnyResult,
  type ErrorClass,
} from "@turnout/core";
import { Scope } from "../policy/scope.js";
import { operationResult, type Step } from "../policy/strategy.js";
import { Lease, type LeaseListener } from "./lease.js";
import type { OnceSettings } from "./options.js";
import { readRecord, writeClaim, writeOutcome } from "./record.js";
import type { RunOnceStore } from "./store.js";

/** One run of one key: it claims the key and calls the operation, or answers from the record. */
export class KeyedRun implements LeaseListener {
  readonly #settings: OnceSettings;
  readonly #key: string;
  readonly #fingerprint: string;
  readonly #scope: Scope;

  constructor(settings: OnceSettings, key: string, fingerprint: string, parent: Scope) {
    this.#settings = settings;
    this.#key = key;
    this.#fingerprint = fingerprint;
    // The caller's abort does not reach this scope, since its retry will come for the outcome.
    this.#scope = new Scope(parent.run, parent.hold);
  }

  async underLease(next: Step): Promise<AnyResult> {
    const { store, leaseMs } = this.#settings;
    const claim = writeClaim(this.#fingerprint);
    try {
      const held = await store.claim(this.#key, claim, leaseMs);
      if (held !== claim) return this.#answerFrom(held);
    } catch (cause) {
      return this.#unavailable(cause);
    }
    const lease = new Lease(this.#settings, this.#key, claim, this);
    const work = next(this.#scope).then(operationResult);
    await lease.end(await this.#recordOf(work));
    return work;
  }

  /** A success commits with its record. A failure is rolled back, and recorded by itself. */
  async inTransaction(next: Step, store: Required<RunOnceStore>): Promise<AnyResult> {
    const { leaseMs, ttlMs } = this.#settings;
    const key = this.#key;
    const claim = writeClaim(this.#fingerprint);
    let failure: Promise<AnyResult> | undefined;
    const commit = async () => {
      failure = undefined;
      const held = await store.claim(key, claim, leaseMs);
      if (held !== claim) return this.#answerFrom(held);
      const work = next(this.#scope).then(operationResult);
      const result = await work.catch(err);
      if (!result.ok) failure = work;
      else if (await store.replace(key, claim, this.#write(result), ttlMs)) return result;
      throw new Error(result.ok ? "The claim was lost" : "The operation failed");
    };
    try {
      // eslint-disable-next-line @turnout/no-result-as-success -- only a replay returns an Err, and it wrote nothing
      return await store.transaction(commit);
    } catch (cause) {
      // Both committed or neither did, so a retry is safe.
      if (failure === undefined) return this.#unavailable(cause);
    }

    const record = await this.#recordOf(failure);
    if (record === undefined) return failure;
    let overtaken: AnyResult | undefined;
    try {
      const held = await store.transaction(async () => store.claim(key, record, ttlMs));
      // The key was free for a moment. A run that took it has the last word.
      if (held !== record) overtaken = this.#answerFrom(held);
    } catch (cause) {
      this.onStoreFailure(cause);
    }
    return failure.then((own) => overtaken ?? own);
  }

  onLost(): void {
    this.#settings.report?.("once.lease-lost", { key: this.#key });
    this.#scope.abort(new Error("Another run has taken this idempotency key"));
  }

  onStoreFailure(cause: unknown): void {
    this.#settings.report?.("once.store-failed", { key: this.#key }, cause);
  }

  #unavailable(cause: unknown): AnyResult {
    this.onStoreFailure(cause);
    if (UnavailableError.is(cause)) return err(cause);
    return err(new UnavailableError("The store of runOnce failed", { cause, retryAfterMs: 1_000 }));
  }

  #answerFrom(record: string | undefined): AnyResult {
    const { classes, report } = this.#settings;
    const errors = [...(this.#scope.run.errors ?? []), ...classes.values()];
    const reading = readRecord(record, this.#fingerprint, errors);
    if ("replay" in reading) {
      report?.("once.replayed", { key: this.#key });
      return reading.replay;
    }
    report?.("once.rejected", { key: this.#key }, reading.refusal);
    return err(reading.refusal);
  }

  /** The record to store, or nothing if the key is to be freed. It never rejects. */
  #recordOf(work: Promise<AnyResult>): Promise<string | undefined> {
    const { releaseWhen } = this.#settings;
    const unlessReleased = async (error: unknown, kept: AnyResult) => {
      try {
        if (await releaseWhen(error)) return undefined;
      } catch (thrown) {
        this.onStoreFailure(new Error("releaseWhen threw, so the key is kept", { cause: thrown }));
      }
      return this.#write(kept);
    };
    return work.then(
      (result) => (result.ok ? this.#write(result) : unlessReleased(result.error, result)),
      (thrown) => unlessReleased(new ExceptionError(thrown), unexpected("threw")),
    );
  }

  #write(result: AnyResult): string {
    if (!result.ok && isDomainError(result.error) && "definition" in result.error.constructor) {
      this.#settings.classes.set(result.error.code, result.error.constructor as ErrorClass);
    }
    try {
      return writeOutcome(this.#fingerprint, result);
    } catch (cause) {
      this.#settings.report?.("once.unstorable", { key: this.#key }, cause);
      return writeOutcome(this.#fingerprint, unexpected("gave an outcome that cannot be stored"));
    }
  }
}

function unexpected(what: string): AnyResult {
  return err(new UnexpectedError(`The first run with this idempotency key ${what}`));
}
