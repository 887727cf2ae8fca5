import { NotFoundError } from "../errors/built-in.js";
import { expectResult } from "../outcomes/expect-result.js";
import type { AwaitableResult } from "../outcomes/result.js";
import { stringify } from "../http/serving/write-json.js";
import type { Answer, RequestFacts } from "./answer.js";
import { answerFailure, asBug, asReturned, reportLate, type Occasion } from "./failure.js";
import { checkOptions, type RouteOptions } from "./options.js";
import { isSource, openStream, release } from "./stream.js";
import { answerSuccess } from "./success.js";

type Content = ConstructorParameters<typeof Response>[0];

/** What `toResponse` can be told. Its hooks receive `request`. */
export interface ToResponseOptions<
  Incoming extends Request | undefined = Request | undefined,
> extends RouteOptions<Incoming> {
  /** The request being answered, for `instance`, `traceparent`, HEAD and conditional GETs. */
  readonly request?: Incoming;
}

/**
 * The web `Response` for a result, the same that the Express and Fastify adapters send. A rejected
 * result gives a 500 problem.
 *
 * @example
 * app.get("/orders/:id", (c) => toResponse(orders.find(c.req.param("id")), { request: c.req.raw }));
 */
export async function toResponse<Incoming extends Request | undefined = undefined>(
  result: AwaitableResult,
  options: ToResponseOptions<Incoming> = {},
): Promise<Response> {
  const { request: given, ...shared } = options;
  checkOptions(shared);
  const request = given as Incoming;
  const occasion = { request, facts: factsOf(request), options, log: () => false };
  try {
    const settled = expectResult(await result, "What toResponse is given");
    if (!settled.ok) return write(answerFailure(settled.error, asReturned, occasion), request);
    return write(await succeed(settled.value, options.successStatus, occasion), request);
  } catch (thrown) {
    return write(answerFailure(thrown, asBug, occasion), request);
  }
}

async function succeed<Incoming extends Request | undefined>(
  value: unknown,
  status: number | undefined,
  occasion: Occasion<Incoming>,
): Promise<Answer> {
  const { request, facts, options } = occasion;
  const answer = answerSuccess(value, facts, options, status);
  if (answer === undefined) return answerFailure(new NotFoundError(), asReturned, occasion);
  if (!isSource(answer.body)) return answer as Answer;
  if (facts.method === "HEAD") {
    release(answer.body);
    return { status: answer.status, headers: answer.headers };
  }
  const body = await openStream(answer.body, request?.signal, (error) => {
    reportLate(error, occasion);
    // Some servers write the message of a stream's error into the response.
    throw new Error("The response could not be completed");
  });
  return { ...answer, body };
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
