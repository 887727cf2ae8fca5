import { fromProblem, type HttpStatusError } from "@turnout/core/http";
import { trySync } from "@turnout/core/integration";
import { validateSync } from "@turnout/core/schema";
import type { Endpoint } from "../contract/endpoint.js";
import { PROBLEM_HEADER } from "../contract/error-body.js";

/** The HTTP client's `onStatus`, for an endpoint whose failures are not problem details. */
export function reviversOf({ errorBody, errors }: Endpoint): object | undefined {
  if (errorBody === undefined) return undefined;
  const problemIn = (body: unknown, headers: Headers): unknown => {
    // A proxy's own failure has another shape, which `read` is not written for.
    if (errorBody.read)
      return validateSync(errorBody.schema, body).ok ? errorBody.read(body) : undefined;
    const text = headers.get(PROBLEM_HEADER) ?? "null";
    return trySync((): unknown => JSON.parse(decodeURIComponent(text))).unwrapOr(undefined);
  };
  const revive = (
    { data: { status }, retryAfterMs, responseBody }: HttpStatusError,
    headers: Headers,
  ) => {
    const problem = problemIn(responseBody, headers);
    const error = problem ? fromProblem(problem, { status, errors, retryAfterMs }) : undefined;
    return errors.some((declared) => declared.code === error?.code) ? error : undefined;
  };
  return { "4xx": revive, "5xx": revive };
}
