import {
  annotationsOf,
  merge,
  NO_ANNOTATIONS,
  type Annotated,
  type Annotations,
} from "../base/annotations.js";
import { BRAND, DRAFTABLE, isDomainError } from "../base/brand.js";
import { encode } from "../base/encode.js";
import { INSPECT, show, showWithin, type InspectArguments, type Show } from "../base/show.js";
import { CombinedError } from "../errors/combined-error.js";
import { ensureStack } from "../errors/domain-error.js";
import { toExceptionError } from "../errors/exception-error.js";
import { hasCode } from "../errors/match-error.js";
import { UnwrapError } from "../errors/unwrap-error.js";
import { fromPromise } from "./async-runtime.js";
import { errorFrom, type AnyError, type Unreachable } from "./error-source.js";
import { halt, Proceed } from "./iterators.js";
import { none, some } from "./option-runtime.js";
import type { AnyOption } from "./option.js";
import type { ResultMethods } from "./result-methods.js";
import type * as Public from "./result.js";
import type { AnyResult } from "./result.js";

type Callback<Returns = unknown> = (payload: unknown) => Returns;

/** Most of every chain. Each case has its own, which the engine can inline without testing `ok`. */
type Steps = Record<"map" | "andThen", unknown>;

/** What `ResultMethods` does at run time. The exact types and the documentation are there. */
abstract class Methods implements Record<Exclude<keyof ResultMethods, keyof Steps>, unknown> {
  get metadata() {
    return (annotationsOf(this as never) ?? NO_ANNOTATIONS).metadata;
  }

  get notes() {
    return [...(annotationsOf(this as never) ?? NO_ANNOTATIONS).notes];
  }

  isOk(this: AnyResult) {
    return this.ok;
  }

  isErr(this: AnyResult) {
    return !this.ok;
  }

  isOkAnd(this: AnyResult, test: Callback<boolean>) {
    return this.ok && test(this.value);
  }

  isErrAnd(this: AnyResult, test: Callback<boolean>) {
    return !this.ok && test(this.error);
  }

  tryMap(this: AnyResult, transform: Callback, toError: Callback = toExceptionError) {
    try {
      return this.map(transform);
    } catch (thrown) {
      return inherit(this, err(toError(thrown)));
    }
  }

  mapErr(this: AnyResult, transform: Callback) {
    return this.ok ? this : inherit(this, err(transform(this.error)));
  }

  flatten(this: AnyResult) {
    return this.andThen((inner) => inner as AnyResult);
  }

  transpose(this: AnyResult) {
    return this.ok
      ? (this.value as AnyOption).map((value) => inherit(this, ok(value)))
      : some(this);
  }

  andThrough(this: AnyResult, step: Callback<AnyResult>) {
    return this.andThen((value) => step(value).map(() => value));
  }

  and(this: AnyResult, other: AnyResult) {
    return this.ok ? inherit(this, other) : this;
  }

  ensure(this: AnyResult, test: Callback<boolean>, error: unknown) {
    return !this.ok || test(this.value) ? this : inherit(this, err(errorFrom(error, this.value)));
  }

  ensureAll(this: AnyResult, checks: readonly Callback<AnyResult>[]) {
    if (!this.ok) return this;
    const errors = checks.map((check) => check(this.value)).flatMap((r) => (r.ok ? [] : [r.error]));
    return errors.length === 0 ? this : inherit(this, err(new CombinedError(errors)));
  }

  orElse(this: AnyResult, handler: Callback<AnyResult>) {
    return this.ok ? this : inherit(this, handler(this.error));
  }

  or(this: AnyResult, other: AnyResult) {
    return this.ok ? this : inherit(this, other);
  }

  recover(this: AnyResult, codes: string | readonly string[], handler: Callback<AnyResult>) {
    return !this.ok && hasCode(this.error, codes) ? this.orElse(handler) : this;
  }

  tap(this: AnyResult, observer: Callback) {
    if (this.ok) observer(this.value);
    return this;
  }

  tapErr(this: AnyResult, observer: Callback) {
    if (!this.ok) observer(this.error);
    return this;
  }

  finally(this: AnyResult, observer: Callback) {
    observer(this);
    return this;
  }

  withMetadata(this: AnyResult, metadata: Annotations["metadata"]) {
    return annotate(this, { metadata: { ...this.metadata, ...metadata }, notes: this.notes });
  }

  withNote(this: AnyResult, note: string) {
    return this.ok
      ? annotate(this, { metadata: this.metadata, notes: [...this.notes, note] })
      : this;
  }

  match(this: AnyResult, handlers: { ok: Callback; err: Callback }) {
    return this.ok ? handlers.ok(this.value) : handlers.err(this.error);
  }

  unwrap(this: AnyResult, message = "Expected an Ok") {
    if (this.ok) return this.value;
    throw new UnwrapError(`${message}: got ${this.toString()}`, { cause: this.error });
  }

  unwrapOrThrow(this: AnyResult) {
    if (this.ok) return this.value;
    if (isDomainError(this.error)) ensureStack(this.error);
    throw this.error;
  }

  unwrapErr(this: AnyResult, message = "Expected an Err") {
    if (!this.ok) return this.error;
    throw new UnwrapError(`${message}: got ${this.toString()}`, { cause: this.value });
  }

  unwrapOr(this: AnyResult, fallback: unknown) {
    return this.ok ? this.value : fallback;
  }

  unwrapOrElse(this: AnyResult, fallback: Callback) {
    return this.ok ? this.value : fallback(this.error);
  }

  toOption(this: AnyResult) {
    return this.ok ? some(this.value) : none;
  }

  toTuple(this: AnyResult) {
    return this.ok ? [this.value, undefined] : [undefined, this.error];
  }

  toArray(this: AnyResult) {
    return this.ok ? [this.value] : [];
  }

  toAsync(this: AnyResult) {
    return fromPromise(Promise.resolve(this));
  }

  toJSON() {
    return encode(this);
  }

  toString(this: AnyResult) {
    return format(this, show);
  }

  [INSPECT](this: AnyResult, ...call: InspectArguments) {
    const showValue = showWithin(...call);
    const annotations = annotationsOf(this);
    return format(this, showValue) + (annotations ? ` ${showValue(annotations)}` : "");
  }

  [Symbol.iterator](this: AnyResult) {
    return this.ok ? new Proceed(this.value) : halt(this);
  }

  get [BRAND]() {
    return "result";
  }

  get [DRAFTABLE]() {
    return true;
  }
}

class Ok implements Steps, Annotated {
  declare readonly ok: true;
  declare readonly value: unknown;
  declare readonly annotations?: Annotations;

  constructor(value: unknown) {
    this.ok = true;
    this.value = value;
  }

  // `inherit` makes the same test, but these two are fastest with no call at all on their usual path.
  map(transform: Callback) {
    const mapped = new Ok(transform(this.value)) as unknown as AnyResult;
    return this.annotations === undefined ? mapped : inherit(this, mapped);
  }

  andThen(next: Callback<AnyResult>) {
    const outcome = next(this.value);
    return this.annotations === undefined ? outcome : inherit(this, outcome);
  }
}

class Err implements Steps {
  declare readonly ok: false;
  declare readonly error: unknown;

  constructor(error: unknown) {
    this.ok = false;
    this.error = error;
  }

  map() {
    return this;
  }

  andThen() {
    return this;
  }
}

// Copied, not inherited. `extends` would put a `super()` call into the making of every result, and
// each promise that resolves to a result searches all of its prototypes for a `then`.
for (const Case of [Ok, Err]) {
  Object.defineProperties(Case.prototype, {
    ...Object.getOwnPropertyDescriptors(Methods.prototype),
    constructor: { value: Case },
  });
}

/**
 * A value or nothing, in one signature: an overloaded function loses its type parameter when it is
 * passed on, as in `items.map(ok)`. What such a caller passes after the value is ignored.
 * Not `Args & [...]`: an intersection of tuples makes the compiler copy `Array` at every call.
 */
export type OkArguments<T, Args> =
  [value: T, ...ignored: unknown[]] | (Args extends [] ? Args : never);

/** A success, with a value or without one. */
export function ok<T = void, Args extends unknown[] = [T]>(
  ...args: OkArguments<T, Args>
): Args extends [] ? Public.Ok<void> : Public.Ok<T>;
export function ok(value?: unknown): unknown {
  return new Ok(value);
}

/** A failure. Any value can be the error; Turnout's other packages expect a `DomainError`. */
export function err<const E extends AnyError, Seen = unknown>(
  error: E | Unreachable<Seen>,
): Public.Err<E> {
  return new Err(error) as never;
}

/** Hands the metadata and notes of one step's result on to the next step's. */
export function inherit(from: Annotated, to: AnyResult): AnyResult {
  const earlier = annotationsOf(from);
  if (earlier === undefined) return to;
  return annotate(to, merge(earlier, annotationsOf(to) ?? NO_ANNOTATIONS));
}

export function annotate(result: AnyResult, annotations: Annotations): AnyResult {
  return Object.assign(result.ok ? ok(result.value) : err(result.error), { annotations });
}

function format(result: AnyResult, showValue: Show): string {
  if (!result.ok) return `Err(${showValue(result.error)})`;
  return `Ok(${result.value === undefined ? "" : showValue(result.value)})`;
}
