import {
  CombinedError,
  err,
  ExceptionError,
  IdempotencyInProgressError,
  IdempotencyKeyReusedError,
  isDomainError,
  some,
  type AnyResult,
  type ErrorClass,
} from "@turnout/core";
import { isReply, rawReply, reply, unchanged, type RawBody, type Reply } from "@turnout/core/http";
import { isOption, readStoredResult } from "@turnout/core/integration";

/** What a store holds for a key, as JSON. docs/run-once.md is its specification. */
interface StoredRecord {
  readonly version: 1;
  readonly fingerprint: string;
  /** While the operation runs: an id that tells this run's claim from any other. */
  readonly claim?: string;
  /** Afterwards: its result, in core's stored form. */
  readonly result?: unknown;
  /** What was around the result's value, outermost first. The stored form has no place for these. */
  readonly wrappers?: readonly Wrapper[];
}

type Wrapper = Omit<Reply, "value"> | { readonly as: "some" } | { readonly as: "base64" };

const RETRY_AFTER_MS = 1_000;

export function writeClaim(fingerprint: string): string {
  return write({ version: 1, fingerprint, claim: crypto.randomUUID() });
}

/** Throws for a value that cannot be stored. */
export function writeOutcome(fingerprint: string, outcome: AnyResult): string {
  const wrappers: Wrapper[] = [];
  const result = outcome.map((value) => unwrap(value, wrappers)).mapErr(withoutExceptionText);
  return write({ version: 1, fingerprint, result, wrappers });
}

const write: (record: StoredRecord) => string = JSON.stringify;

/** The error for a run that finds another run's record, or else the result to replay. */
type Reading = { readonly refusal: unknown } | { readonly replay: AnyResult };

/** Throws for a record that it cannot read, such as a later release's. */
export function readRecord(
  text: string | undefined,
  fingerprint: string,
  errors: readonly ErrorClass[],
): Reading {
  const record: StoredRecord =
    text === undefined ? { version: 1, fingerprint } : (JSON.parse(text) as StoredRecord);
  if (record.version !== 1) throw new TypeError("The record's version is not 1");
  if (record.fingerprint !== fingerprint) return { refusal: new IdempotencyKeyReusedError() };
  if (record.result === undefined) {
    return { refusal: new IdempotencyInProgressError(undefined, { retryAfterMs: RETRY_AFTER_MS }) };
  }
  const stored = readStoredResult(record.result, { errors });
  if (!stored.ok && stored.error.data.reason !== "undeclared-error") {
    throw new TypeError("The record's result cannot be read", { cause: stored.error });
  }
  // An error whose class is not known here still has its code, kind, message and data.
  const result = stored.ok ? stored.value : err(stored.error.cause);
  const { wrappers = [] } = record;
  return { replay: result.map((value) => wrappers.reduceRight(wrap, value)).mapErr(markReplayed) };
}

/** Servers send this as the header `Idempotent-Replayed`, and logs show why there is no cause. */
function markReplayed(error: unknown): unknown {
  return isDomainError(error) ? error.withContext({ idempotentReplayed: true }) : error;
}

/** An `ExceptionError` has its cause's message, which may quote a row or a connection string. */
function withoutExceptionText(error: unknown): unknown {
  if (CombinedError.is(error)) return new CombinedError(error.errors.map(withoutExceptionText));
  if (!ExceptionError.is(error)) return error;
  const message = "The first run with this idempotency key caught an exception";
  return Object.assign(error.withCause(undefined), { message });
}

function unwrap(value: unknown, wrappers: Wrapper[]): unknown {
  if (isReply(value)) {
    wrappers.push({ as: value.as, status: value.status, headers: value.headers });
    return unwrap(value.value, wrappers);
  }
  if (isOption(value) && value.some) {
    wrappers.push({ as: "some" });
    return unwrap(value.value, wrappers);
  }
  if (value instanceof Uint8Array) {
    wrappers.push({ as: "base64" });
    return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(""));
  }
  if (wrappers.at(-1)?.as === "raw" ? typeof value !== "string" : isStream(value)) {
    throw new TypeError("A stream cannot be stored: return text, a Uint8Array or JSON");
  }
  return value;
}

function wrap(value: unknown, wrapper: Wrapper): unknown {
  if (wrapper.as === "some") return some(value);
  if (wrapper.as === "base64") {
    return Uint8Array.from(atob(value as string), (character) => character.charCodeAt(0));
  }
  const headers = { ...wrapper.headers, "idempotent-replayed": "true" };
  if (wrapper.as === "unchanged") return unchanged(headers);
  const init = { status: wrapper.status, headers };
  return wrapper.as === "raw" ? rawReply(value as RawBody, init) : reply(value, init);
}

function isStream(value: unknown): boolean {
  return Symbol.asyncIterator in Object(value);
}
