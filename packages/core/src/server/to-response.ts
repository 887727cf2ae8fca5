import { NotFoundError } from "../errors/built-in.js";
import { ExceptionError } from "../errors/exception-error.js";
import { expectResult } from "../outcomes/expect-result.js";
import type { AwaitableResult } from "../outcomes/result.js";
import { stringify } from "../http/serving/write-json.js";
import { answerFailure, reportLate } from "./answer-failure.js";
import type { Answer, RequestFacts } from "./answer.js";
import { classify, type Origin, type RequestContext } from "./failure.js";
import { checkServerOptions, type RouteOptions } from "./options.js";
import { isSource, openStream } from "./stream.js";
import { answerSuccess } from "./success.js";

type Content = ConstructorParameters<typeof Response>[0];

/** The options of `toResponse`. Its hooks receive `request`. */
export interface ToResponseOptions<
  Incoming extends Request | undefined = Request | undefined,
> extends RouteOptions<Incoming> {
  /** The request being answered, for `instance`, `traceparent`, HEAD and conditional GETs. */
  readonly request?: Incoming;
}

/**
 * Converts a result to a web `Response`, the same one that the Express and Fastify adapters send. A
 * rejected result gives a 500 problem.
 *
 * @example
 * app.get("/orders/:id", (c) => toResponse(orders.find(c.req.param("id")), { request: c.req.raw }));
 */
export function toResponse<Incoming extends Request | undefined = undefined>(
  result: AwaitableResult,
  options: ToResponseOptions<Incoming> = {},
): Promise<Response> {
  return respond(result, options);
}

/** `onCancel` is called when the server stops reading a streamed body, as it does when the caller leaves. */
export async function respond<Incoming extends Request | undefined>(
  result: AwaitableResult,
  options: ToResponseOptions<Incoming>,
  onCancel?: () => void,
): Promise<Response> {
  const { request: given, ...shared } = options;
  checkServerOptions(shared);
  const request = given as Incoming;
  const context = { request, facts: factsOf(request), options };
  try {
    const settled = expectResult(await result, "What toResponse is given");
    if (!settled.ok) return write(fail(settled.error, "result", context), request);
    return write(await succeed(settled.value, context, onCancel), request);
  } catch (thrown) {
    return write(fail(thrown, "sending", context), request);
  }
}

function fail<Incoming>(error: unknown, origin: Origin, context: RequestContext<Incoming>) {
  return answerFailure(classify(error, origin, context), context);
}

async function succeed<Incoming extends Request | undefined>(
  value: unknown,
  context: RequestContext<Incoming>,
  onCancel: (() => void) | undefined,
): Promise<Answer> {
  const answer = answerSuccess(value, context);
  if (answer === undefined) return fail(new NotFoundError(), "result", context);
  if (!isSource(answer.body)) return answer as Answer;
  const signal = context.request?.signal;
  const onBreak = async (error: unknown) => {
    if (!signal?.aborted) reportLate(error, context);
    // @hono/node-server takes an error within its first tick for the end of the body.
    await new Promise((resolve) => setTimeout(resolve, 10));
    // Some servers write the message of a stream's error into the response.
    throw new Error("The response could not be completed");
  };
  try {
    return { ...answer, body: await openStream(answer.body, signal, { onBreak, onCancel }) };
  } catch (thrown) {
    // The abort's reason tells a deadline from a caller who has left.
    if (signal?.aborted) return fail(new ExceptionError(signal.reason), "result", context);
    throw thrown;
  }
}

function write({ status, headers, json, body }: Answer, request: Request | undefined): Response {
  const content = (json === undefined ? (body ?? null) : stringify(json)) as Content;
  const lines = Object.entries(headers).flatMap(([name, texts]) =>
    [texts].flat().map((text): [string, string] => [name, text]),
  );
  return new Response(request?.method === "HEAD" ? null : content, { status, headers: lines });
}

function factsOf(request: Request | undefined): RequestFacts {
  const headers: Record<string, string> = {};
  request?.headers.forEach((text, name) => (headers[name] = text));
  return { method: request?.method, originalUrl: request?.url, headers };
}
