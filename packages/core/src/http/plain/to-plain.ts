import { isDomainError } from "../../base/brand.js";
import { describeError } from "../../errors/describe.js";
import { expectResult } from "../../outcomes/expect-result.js";
import type { AnyResult, ErrorOf, ValueOf } from "../../outcomes/result.js";
import type { Problem } from "../problem.js";
import { callOnError } from "../serving/on-error.js";
import { checkProblemOptions } from "../serving/problem-options.js";
import { problemFor, type ToProblemOptions } from "../serving/to-problem.js";
import { isReply } from "../serving/reply.js";
import { walk, type Reader } from "../serving/walk.js";
import type { PlainResult, PlainValue } from "./plain-result.js";

/** The options of `toPlain`. */
export interface ToPlainOptions extends ToProblemOptions {
  /** Receives the original error when the status is 500 or more. Default: `console.error`. */
  readonly onError?:
    ((error: unknown, context: { readonly problem: Problem }) => unknown) | undefined;
}

/** React's serialiser and superjson. React's takes neither an instance nor an object with no prototype. */
const PLAIN_READER: Reader = {
  readsPastToJSON: true,
  awaitsPromises: true,
  blankFor: () => ({}),
  refuses(value) {
    if (!isReply(value)) return Object.getPrototypeOf(value) === null;
    throw new TypeError("toPlain cannot send a Reply's status and headers. Give it the value");
  },
};

/**
 * Converts a result to plain data for an untrusted caller, through a framework that does its own
 * serialising. The error becomes problem details, which hide what they would hide over HTTP.
 *
 * @example
 * export async function cancelOrder(id: string) {
 *   "use server";
 *   return toPlain(await orders.cancel(id));
 * }
 */
export function toPlain<R extends AnyResult>(
  result: R,
  options: ToPlainOptions = {},
): PlainResult<PlainValue<ValueOf<R>>, ErrorOf<R>> {
  const settled = expectResult(result, "What toPlain is given");
  checkProblemOptions(options);
  if (settled.ok) {
    const value = walk(settled.value, (error) => problemOf(error, options), PLAIN_READER);
    return { ok: true, value } as never;
  }
  const problem = problemOf(settled.error, options);
  // The caller learns nothing of a server failure, and the framework sees none to log.
  if (problem.status >= 500) {
    callOnError(options.onError, settled.error, { problem }, (failure) =>
      console.error("toPlain: failed with %d\n%s", problem.status, describeError(failure)),
    );
  }
  return { ok: false, error: problem } as never;
}

function problemOf(error: unknown, options: ToPlainOptions): Problem {
  const problem = problemFor(error, options, options.instance, options.traceId);
  // There is no `Retry-After` header to carry it.
  const retryAfterMs = isDomainError(error) ? error.retryAfterMs : undefined;
  return Number.isFinite(retryAfterMs) ? { ...problem, retryAfterMs } : problem;
}
