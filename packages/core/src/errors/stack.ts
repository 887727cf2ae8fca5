import { derive } from "./derived.js";
import type { DomainError } from "./domain-error.js";

type Class = new (...args: never[]) => DomainError;

/** Not every engine has it. */
type Tracer = { captureStackTrace?(target: object, above: object): void };

/**
 * A subclass whose errors record where they were made, if they are `unexpected` and have no cause:
 * nothing else would tell a log where to look. Other classes do not pay for the test.
 */
export function withStackIfUnexpected<Base extends abstract new (...args: never) => DomainError>(
  base: Base,
): Base {
  return class extends (base as unknown as Class) {
    constructor(...args: never[]) {
      super(...args);
      if (this.kind !== "unexpected" || this.cause !== undefined) return;
      const trace: { stack?: string } = (Error as Tracer).captureStackTrace ? {} : new Error();
      (Error as Tracer).captureStackTrace?.(trace, new.target);
      // Made on reading: a subclass may set its message later, and formatting frames is slow.
      const frames = () => trace.stack?.replace(/^Error.*\n?/, "") ?? "";
      derive(this, "stack", () => `${this.toString()}\n${frames()}`, false);
    }
  } as unknown as Base;
}
