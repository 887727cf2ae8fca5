import { isObject } from "../1-base/shapes.js";
import { causeChain } from "./causes.js";
import { defineError } from "./define-error.js";
import { messageOf } from "./describe.js";

type ExceptionKind = "cancelled" | "timeout" | "unavailable" | "unexpected";

// Timeouts come first: Node reports a timed-out signal as an AbortError caused by a TimeoutError.
const SIGNS: readonly (readonly [ExceptionKind, RegExp])[] = [
  ["timeout", /^(TimeoutError|ETIMEDOUT|UND_ERR_\w+_TIMEOUT)$/],
  ["cancelled", /^AbortError$/],
  ["unavailable", /^(ECONN\w+|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN|EPIPE|UND_ERR_SOCKET)$/],
];

/**
 * A caught exception, which is its `cause`. Its kind is `cancelled` for an abort, `timeout` for a
 * timeout, `unavailable` for a failed connection, and otherwise `unexpected`. Its message is the
 * exception's, and is never sent to HTTP callers.
 */
export class ExceptionError
  extends /* @__PURE__ */ defineError("Exception", {
    kind: (data: { readonly kind: ExceptionKind }) => data.kind,
    message: "An exception was thrown",
    expose: false,
  })
{
  override readonly message: string;

  constructor(thrown: unknown) {
    super({ kind: kindOf(thrown) }, { cause: thrown });
    this.message = messageOf(thrown);
  }
}

function kindOf(thrown: unknown): ExceptionKind {
  const labels = causeChain(thrown)
    .flatMap((link) =>
      (link instanceof AggregateError ? (link.errors as unknown[]) : []).concat([link]),
    )
    .flatMap((error) => (isObject(error) ? [error.name, error.code] : []))
    .filter((label) => typeof label === "string");
  return SIGNS.find(([, sign]) => labels.some((label) => sign.test(label)))?.[0] ?? "unexpected";
}

export function toExceptionError(thrown: unknown): ExceptionError {
  return new ExceptionError(thrown);
}
