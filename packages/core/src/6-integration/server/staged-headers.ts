import type { FrameworkResponse } from "./adapter.js";
import type { Answer } from "./answer.js";

/** They describe the body that a handler meant to send, and would be wrong about a problem. */
const ABOUT_THE_BODY =
  /^(content-(disposition|encoding|language|length|range)|etag|last-modified)$/;

/** Adds to the cookies and the `Vary` that middleware has set, instead of replacing them. */
export function withStagedHeaders(answer: Answer, response: FrameworkResponse): Answer {
  const { vary, "set-cookie": cookies } = answer.headers;
  if (vary === undefined && cookies === undefined) return answer;
  const headers = { ...answer.headers };
  if (vary !== undefined) headers.vary = staged("vary", response).concat(vary).join(", ");
  if (cookies !== undefined) headers["set-cookie"] = staged("set-cookie", response).concat(cookies);
  return { ...answer, headers };
}

/** Clears the way for a problem, and keeps a challenge that authentication middleware has set. */
export function makeWayFor(problem: Answer, response: FrameworkResponse): Answer {
  for (const name in response.getHeaders()) {
    if (ABOUT_THE_BODY.test(name)) response.removeHeader(name);
  }
  const challenges = problem.status === 401 ? staged("www-authenticate", response) : [];
  if (challenges.length === 0) return problem;
  return { ...problem, headers: { ...problem.headers, "www-authenticate": challenges } };
}

function staged(name: string, response: FrameworkResponse): string[] {
  return [response.getHeader(name) ?? []].flat().map(String);
}
