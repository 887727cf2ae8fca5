import { NotFoundError } from "../errors/built-in.js";
import type { FrameworkRequest, FrameworkResponse, ServerAdapter } from "./adapter.js";
import type { Answer } from "./answer.js";
import { isClosed, signalOf } from "./connection.js";
import type { Origin } from "./failure.js";
import type { RouteOptions } from "./options.js";
import { withStagedHeaders } from "./staged-headers.js";
import { isSource, openStream, release, type Source } from "./stream.js";
import { answerSuccess } from "./success.js";

/** What sending a success needs, from a `Responder` or a `Delegator`. */
export interface Outlet<Request, Response> extends Pick<
  ServerAdapter<Request, Response>,
  "connectionOf" | "send"
> {
  readonly options: RouteOptions<Request>;
  /** Whether the framework chooses the default status, and the type of a value. */
  readonly isDelegating: boolean;
  readonly fail: (error: unknown, origin: Origin, request: Request, response: Response) => void;
  /** For a failure that no error response can follow. */
  readonly failLate: (error: unknown, request: Request, response: Response) => void;
}

/** Sends a result's value. It throws on one that cannot be sent. */
export function sendSuccess<Request extends FrameworkRequest, Response extends FrameworkResponse>(
  value: unknown,
  outlet: Outlet<Request, Response>,
  request: Request,
  response: Response,
): void {
  const { options, isDelegating } = outlet;
  const { statusCode } = response;
  const status = statusCode > 200 ? statusCode : options.successStatus;
  const stagedType = response.getHeader("content-type")?.toString();
  const answer = answerSuccess(value, { request, options, stagedType, isDelegating }, status);
  if (answer === undefined) return outlet.fail(new NotFoundError(), "result", request, response);
  if (outlet.connectionOf(response).headersSent) return release(answer.body);
  if (isSource(answer.body)) sendStream(answer, answer.body, outlet, request, response);
  else outlet.send(withStagedHeaders(answer as Answer, response), response);
}

function sendStream<Request extends FrameworkRequest, Response extends FrameworkResponse>(
  answer: Answer<Source>,
  source: Source,
  outlet: Outlet<Request, Response>,
  request: Request,
  response: Response,
): void {
  const send = (body: ReadableStream<Uint8Array>) =>
    outlet.send(withStagedHeaders({ ...answer, body }, response), response);
  if (request.method === "HEAD") {
    release(source);
    // Still a stream, so that no `Content-Length` of 0 is made up.
    return send(new ReadableStream({ start: (controller) => controller.close() }));
  }
  const connection = outlet.connectionOf(response);
  const signal = signalOf(connection);
  const fail = (error: unknown) => {
    if (!signal.aborted) outlet.fail(error, "sending", request, response);
  };
  const onBreak = (error: unknown) => {
    // The headers may not be out yet, but a success is on its way and no problem can overtake it.
    if (connection.headersSent || signal.aborted) fail(error);
    else outlet.failLate(error, request, response);
  };
  openStream(source, signal, { onBreak })
    .then((body) => (connection.headersSent || isClosed(connection) ? release(body) : send(body)))
    .catch(fail);
}
