import type { FrameworkResponse } from "./adapter.js";
import type { Answer } from "./answer.js";

/** They describe the body that a handler meant to send, and would be wrong about a problem. */
const ABOUT_THE_BODY =
  /^(content-(disposition|encoding|language|length|range)|etag|last-modified)$/;

/** Adds to a `Vary` that middleware has set, such as the `Origin` of CORS, instead of replacing it. */
export function fitSuccess(answer: Answer, response: FrameworkResponse): Answer {
  const { vary } = answer.headers;
  const staged = vary && response.getHeader("vary");
  if (!staged) return answer;
  return { ...answer, headers: { ...answer.headers, vary: [staged, vary].flat().join(", ") } };
}

/** Clears the way for a problem, and keeps a challenge that authentication middleware has set. */
export function fitFailure(answer: Answer, response: FrameworkResponse): Answer {
  for (const name in response.getHeaders()) {
    if (ABOUT_THE_BODY.test(name)) response.removeHeader(name);
  }
  const staged = answer.status === 401 && response.getHeader("www-authenticate");
  if (!staged) return answer;
  const challenges = [staged].flat().map(String);
  return { ...answer, headers: { ...answer.headers, "www-authenticate": challenges } };
}
