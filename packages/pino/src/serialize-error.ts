import { causeChain, CombinedError, isDomainError, type DomainError } from "@turnout/core";
import { Budget, LIMITS } from "./budget.js";
import { enter, inside, toPlainData, type Place } from "./plain-data.js";
import type { SerializedError } from "./serialized-error.js";

/** With `serializers: { error: serializeError }`, pino hands back what the taps have serialised. */
const alreadySerialized = /* @__PURE__ */ new WeakSet<object>();

/**
 * Converts any error to plain data of limited size: its code, kind, message, data, context, members
 * and causes, with their stacks. It never throws and never changes the error.
 *
 * @example
 * const logger = pino({ serializers: { err: serializeError } });
 */
export function serializeError(error: unknown): SerializedError;
/** The overload that Fastify's `serializers.err` needs. A direct call never selects it. */
export function serializeError(
  error: Error,
): SerializedError & { type: string; message: string; stack: string; [member: string]: unknown };
/** Repeats the first overload, because `errors.map(serializeError)` uses the last. */
export function serializeError(error: unknown): SerializedError;
export function serializeError(given: unknown): SerializedError {
  const error = originalOf(given);
  if (isObject(error) && alreadySerialized.has(error)) return error;
  const serialized = withCauses(error, start(LIMITS.error));
  alreadySerialized.add(serialized);
  return serialized;
}

/** Loose fields as bounded, plain data. Errors among them get the form of `serializeError`. */
export function serializeFields(fields: object): unknown {
  return toPlainData(fields, start(LIMITS.fields));
}

/**
 * pino-http runs pino's own serialiser first, whose output has every member of the error, secrets
 * included. That output also holds the error itself, as an inherited `raw`.
 */
function originalOf(value: unknown): unknown {
  try {
    const prototype: unknown = isObject(value) ? Object.getPrototypeOf(value) : undefined;
    const isPinos = isObject(prototype) && "raw" in prototype && "aggregateErrors" in prototype;
    return isPinos ? originalOf((value as { raw: unknown }).raw) : value;
  } catch {
    return value;
  }
}

function start(size: number): Place {
  return { budget: new Budget(size), within: [], convertError };
}

function convertError(value: object, place: Place): SerializedError | undefined {
  const error = originalOf(value);
  return isError(error) ? withCauses(error, place) : undefined;
}

function withCauses(error: unknown, place: Place): SerializedError {
  return guarded(error, place, () => {
    const own = describe(error, place);
    // Causes come before members, so that a long list cannot use up the room for the stack.
    return isError(error) ? { ...own, ...causesOf(error, place), ...membersOf(error, place) } : own;
  });
}

function causesOf(error: Error, outer: Place): SerializedError {
  const chain = causeChain(error).slice(1);
  if (chain.length === 0) return {};
  const place = inside(error, outer);
  const convert = (cause: unknown) =>
    guarded(cause, place, () => ({ ...describe(cause, place), ...membersOf(cause, place) }));

  // The root cause says the most, so it is the first to get room.
  const root = place.budget.take(chain.slice(-1), 1, convert);
  const causes = [...place.budget.take(chain.slice(0, -1), LIMITS.causes - 1, convert), ...root];
  const causesOmitted = chain.length - causes.length;
  return { causes, ...(causesOmitted > 0 && { causesOmitted }) };
}

function membersOf(error: unknown, outer: Place): SerializedError {
  const members = isError(error) && "errors" in error ? error.errors : undefined;
  if (!Array.isArray(members)) return {};
  const place = inside(error, outer);
  const errors = place.budget.take(members, LIMITS.members, (member) => withCauses(member, place));
  const errorsOmitted = members.length - errors.length;
  return { errors, ...(errorsOmitted > 0 && { errorsOmitted }) };
}

/**
 * Only chosen members of an exception are read. Libraries attach whole requests, with
 * credentials and bodies.
 */
function describe(error: unknown, place: Place): SerializedError {
  const { budget } = place;
  if (!isObject(error)) return { message: String(toPlainData(error, place)) };
  if (!isError(error)) return { data: toFacts(error, place) };

  const { name, code, message, stack } = error as Partial<Record<keyof Error | "code", unknown>>;
  return {
    type: budget.text(String(name === "Error" ? error.constructor.name || name : name)),
    ...(typeof code === "string" && { code: budget.text(code) }),
    ...(typeof code === "number" && { code }),
    ...(typeof message === "string" && { message: budget.text(message) }),
    ...(typeof stack === "string" && { stack: cutStack(stack, budget) }),
    ...(isDomainError(error) && describeDomainError(error, inside(error, place))),
  };
}

function describeDomainError(error: DomainError, place: Place): SerializedError {
  const { kind, retryAfterMs, context, data } = error;
  return {
    kind,
    ...(retryAfterMs !== undefined && { retryAfterMs }),
    ...(context !== undefined && { context: toFacts(context, place) }),
    ...(data !== undefined && !CombinedError.is(error) && { data: toFacts(data, place) }),
  };
}

/** A stack begins with the message, which when long would leave no room for the frames. */
function cutStack(stack: string, budget: Budget): string {
  const framesAt = stack.indexOf("\n    at ");
  if (framesAt === -1) return budget.text(stack, LIMITS.stack);
  return budget.text(stack.slice(0, framesAt)) + budget.text(stack.slice(framesAt), LIMITS.stack);
}

function toFacts(value: unknown, place: Place): unknown {
  return toPlainData(value, { ...place, budget: new Budget(LIMITS.facts, place.budget) });
}

function guarded(error: unknown, place: Place, convert: () => SerializedError): SerializedError {
  const converted = enter(error, place, convert);
  return typeof converted === "string" ? { message: converted } : converted;
}

/** The tag finds the errors of another realm, such as Node's own under Jest. */
function isError(value: unknown): value is Error {
  return (
    value instanceof Error ||
    isDomainError(value) ||
    Object.prototype.toString.call(value) === "[object Error]"
  );
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
