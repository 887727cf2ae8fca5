import { defineError } from "../../errors/define-error.js";
import type { Issue } from "../../errors/validation-error.js";
import { KeptResponse } from "./sent-response.js";
import type { Problem } from "../problem.js";
import { kindOfStatus } from "../status.js";

/** The whole text stays in the problem. */
const MAX_MESSAGE_LENGTH = 500;

type HttpStatusData = {
  /** The status that the other service answered with. */
  readonly status: number;
  /** Its body as a problem, whatever shape it came in. Members that are not known are kept. */
  readonly problem: Problem;
  /** The field issues that the body named. */
  readonly issues: readonly Issue[];
};

/**
 * Another service answered with a failure that the call did not declare. Its kind follows the
 * status, for the program to inspect. Your own caller is not at fault, so a handler that returns
 * this error answers 502, 503 or 504 and sends nothing of the other service's body.
 */
export class HttpStatusError
  extends /* @__PURE__ */ defineError("Http.Status", {
    message: ({ status, problem }: HttpStatusData) =>
      `HTTP ${status}: ${(problem.detail ?? problem.title).slice(0, MAX_MESSAGE_LENGTH)}`,
    kind: ({ status }) => kindOfStatus(status),
    httpStatus: ({ status }) => gatewayStatus(status),
    expose: false,
  })
{
  // None is called `status`, `body` or `headers`: frameworks copy those onto their own response.

  /** The same as `data.status`. Comparing it narrows the failures of an OpenAPI client. */
  get responseStatus(): number {
    return this.data.status;
  }

  /**
   * The body as the server sent it: parsed JSON, else text, and `undefined` when there was none or
   * it could not be read. It is not redacted, and is never stored, logged or served.
   */
  get responseBody(): unknown {
    return KeptResponse.of(this.data)?.body;
  }

  /** The headers that the server sent. They are never stored, logged or served. */
  get responseHeaders(): Headers {
    return KeptResponse.of(this.data)?.headers ?? new Headers();
  }
}

function gatewayStatus(status: number): number {
  if (status === 429 || status === 503) return 503;
  return status === 408 || status === 504 ? 504 : 502;
}
