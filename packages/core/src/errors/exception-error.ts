import { isObject } from "../base/shapes.js";
import { causeChain } from "./causes.js";
import { driverErrorOf, isDatabaseUnavailable, matches } from "./database-errors.js";
import { makeErrorClass } from "./define-error.js";
import { messageOf } from "./describe.js";

type ExceptionKind = "cancelled" | "timeout" | "unavailable" | "unexpected";

// Each pattern is tested on an exception's name, on its code, and on its name and message together.
// Timeouts come first: Node reports a timed-out signal as an AbortError caused by a TimeoutError.
const PATTERNS: readonly (readonly [ExceptionKind, RegExp])[] = [
  ["timeout", /^(TimeoutError|ETIMEDOUT|UND_ERR_\w+_TIMEOUT)$/],
  ["cancelled", /^AbortError$/],
  ["unavailable", /^(ECONN\w+|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN|EPIPE|UND_ERR_SOCKET)$/],
  // Deno and workerd give no code. As on Node, a bad certificate is not worth another try.
  [
    "unavailable",
    /^\w+: (error (sending request (for|from)|reading a body)(?!.*peer certificate)|connection (reset by|closed before)|network connection lost)/i,
  ],
  // Nor do Chrome, Safari, Firefox and React Native.
  [
    "unavailable",
    /^TypeError: ((Failed to fetch|Load failed)$|Network(Error when| request failed))/,
  ],
];

/**
 * Wraps a caught exception as its `cause`. The kind is `cancelled` for an abort, `timeout` for a
 * timeout, `unavailable` for a failed connection or a database's deadlock or serialisation failure,
 * and otherwise `unexpected`. The message is the exception's, and is never sent to HTTP callers.
 */
export class ExceptionError
  extends /* @__PURE__ */ makeErrorClass("Exception", {
    kind: (data: { readonly kind: ExceptionKind }) => data.kind,
    message: "An exception was thrown",
    expose: false,
  })
{
  declare readonly message: string;

  constructor(thrown: unknown) {
    super({ kind: kindOf(thrown) }, { cause: thrown });
    this.message = messageOf(thrown);
  }
}

function kindOf(thrown: unknown): ExceptionKind {
  const errors = causeChain(thrown)
    .flatMap((link) => [link, ...causeChain(driverErrorOf(link))])
    .flatMap((link) =>
      link instanceof AggregateError ? [link, link.errors as unknown[]].flat() : [link],
    )
    .filter(isObject);
  const labels = errors.flatMap(labelsOf);
  for (const [kind, pattern] of PATTERNS) {
    if (labels.some((label) => matches(pattern, label))) return kind;
  }
  return errors.some(isDatabaseUnavailable) ? "unavailable" : "unexpected";
}

function labelsOf({ name, code, message }: Record<string, unknown>): unknown[] {
  return [
    name,
    code,
    typeof name === "string" && typeof message === "string" && `${name}: ${message}`,
  ];
}

export function toExceptionError(thrown: unknown): ExceptionError {
  return new ExceptionError(thrown);
}
