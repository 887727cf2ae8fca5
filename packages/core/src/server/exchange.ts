import type { Adapter, FrameworkRequest, FrameworkResponse } from "./adapter.js";
import { answerFailure, reportLate } from "./answer-failure.js";
import type { Answer } from "./answer.js";
import { isAbandoned } from "./cancellation.js";
import { breakOff, type Connection } from "./connection.js";
import { classify, type Failure, type Origin, type RequestContext } from "./failure.js";
import { awaitReturn, ignoreReturn, resume, standInFor } from "./forwarding.js";
import type { RouteOptions } from "./options.js";
import type { Outlet } from "./send-result.js";
import { makeWayFor, withStagedHeaders } from "./staged-headers.js";

/** On a response whose status is that of a problem, and so says nothing of what the app wanted. */
const FAILED: unique symbol = Symbol("failed");

/** One request whose failures are answered with problems. */
export class Exchange<Request extends FrameworkRequest, Response extends FrameworkResponse>
  implements Outlet, RequestContext<Request>
{
  readonly adapter: Adapter<Request, Response>;
  readonly options: RouteOptions<Request>;
  readonly request: Request;
  readonly facts: Request;
  readonly response: Response & { [FAILED]?: true };
  readonly connection: Connection;

  constructor(
    adapter: Adapter<Request, Response>,
    options: RouteOptions<Request>,
    request: Request,
    response: Response,
  ) {
    this.adapter = adapter;
    this.options = options;
    this.request = this.facts = request;
    this.response = response;
    this.connection = adapter.connectionOf(response);
  }

  /** The path of every failure: classify it, then send it, or forward it and send it on its return. */
  fail(error: unknown, origin: Origin): void {
    if (isAbandoned(error, this.connection)) return;
    const failure = classify(error, origin, this);
    const isForwarded = origin === "throw" || (origin !== "middleware" && failure.status >= 500);
    const errorPath = isForwarded && this.adapter.errorPathOf?.(this.response);
    if (!errorPath) return this.sendProblem(failure);

    const standIn = standInFor(failure);
    this.sendOnReturn(standIn, failure);
    try {
      errorPath(standIn, failure.status);
    } catch {
      resume(this.response, standIn);
    }
  }

  /** Sends a failure when the error that was forwarded for it comes back. */
  sendOnReturn(sent: unknown, failure: Failure): void {
    const { connection, response } = this;
    if (!connection.headersSent)
      return awaitReturn(response, sent, () => this.sendProblem(failure));
    // Error middleware cannot be relied on to break off a response that has begun.
    this.failLate(failure.error);
    ignoreReturn(response);
  }

  sendProblem(failure: Failure): void {
    const { response } = this;
    if (this.connection.headersSent) return this.failLate(failure.error);
    try {
      const answer = answerFailure(failure, this);
      response[FAILED] = true;
      this.adapter.retract?.(response);
      this.send(makeWayFor(answer, response));
    } catch (thrown) {
      this.failLate(thrown);
    }
  }

  failLate(error: unknown): void {
    reportLate(error, this);
    breakOff(this.connection);
  }

  send(answer: Answer): void {
    this.adapter.send(withStagedHeaders(answer, this.response), this.response);
  }

  get stagedStatus(): number {
    return this.response[FAILED] ? 200 : this.response.statusCode;
  }
}
