import { StreamableFile } from "@nestjs/common";
import { isReply, toProblem, type ProblemOptions } from "@turnout/core/http";
import { isOption, isResult, isThenable, toPublic } from "@turnout/core/integration";

/** A success value, taken apart. */
export interface Success {
  /** What interceptors see: the same as if the handler had returned no result. */
  readonly value: unknown;
  /** Puts what they make of it back in its `Reply`. */
  readonly rewrap: (value: unknown) => unknown;
  /** Whether it has content that is not in `value`, and that only `rewrap` gives back. */
  readonly needsHttp?: boolean;
}

/** Takes a value out of its options and replies. `none` gives `undefined`. */
export function openSuccess(given: unknown, options: ProblemOptions): Success | undefined {
  if (isOption(given)) return given.some ? openSuccess(given.value, options) : undefined;
  if (isReply(given) && given.as === "json") {
    const inner = openSuccess(given.value, options);
    return inner && { ...inner, rewrap: (value) => ({ ...given, value: inner.rewrap(value) }) };
  }
  // Refused here, since interceptors would commit or cache, and a microservice answer, a success.
  if (isResult(given)) refuse("another result", "Use andThen instead of map, or flatten");
  if (isThenable(given)) refuse("a promise", "Await it, or use AsyncResult");
  if (given instanceof Response) refuse("a Response", "Wrap its body in rawReply");
  // Not for a serialiser to take apart: the responder will send it as it is.
  if (isReply(given)) {
    return { value: undefined, rewrap: () => given, needsHttp: given.as !== "unchanged" };
  }
  const value = given instanceof StreamableFile ? given : publicly(given, options);
  return { value, rewrap: (value) => value };
}

function refuse(what: string, advice: string): never {
  throw new TypeError(`A success value is sent as JSON, but this one is ${what}. ${advice}`);
}

/**
 * Done before the interceptors, since a serialiser would flatten a nested error with its message.
 * Copies keep their class, which is how that serialiser knows what to leave out.
 */
function publicly(value: unknown, options: ProblemOptions): unknown {
  return toPublic(value, (error) => toProblem(error, options), ofTheSameClass);
}

function ofTheSameClass(original: object): object {
  const prototype = Object.getPrototypeOf(original) as object | null;
  return Object.create(prototype === Object.prototype ? null : prototype) as object;
}
