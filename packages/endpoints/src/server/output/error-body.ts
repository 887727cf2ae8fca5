import type { ErrorBody, Problem, ReplyHeaders } from "@turnout/core/http";
import type { Endpoint } from "../../contract/endpoint.js";
import { PROBLEM_HEADER } from "../../contract/error-body.js";

/** nginx gives all of a response's headers 4 KB by default. */
const MAX_HEADER_LENGTH = 2048;

/** An endpoint's own error body, with a way for its declared errors to reach the typed client. */
export function errorBodyOf({ errorBody, errors }: Endpoint): ErrorBody | undefined {
  if (errorBody === undefined || errorBody.read) return errorBody;
  const declared = new Set<string | undefined>(errors.map(({ code }) => code));
  return {
    ...errorBody,
    headers: (problem) => (declared.has(problem.code) ? headerFor(problem) : {}),
  };
}

function headerFor({ code, detail, data, dataTypes, errors }: Problem): ReplyHeaders {
  const needed = { code, data, dataTypes, errors };
  const text = [{ ...needed, detail }, needed]
    .map((members) => encodeURIComponent(JSON.stringify(members)))
    .find(({ length }) => length <= MAX_HEADER_LENGTH);
  return text === undefined ? {} : { [PROBLEM_HEADER]: text };
}
