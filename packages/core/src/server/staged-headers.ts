import type { FrameworkResponse } from "./adapter.js";
import type { Answer } from "./answer.js";
import { forbidsStoring, invitesSharedCaches, privately, restrict } from "./cache-control.js";

/** They describe the success that a handler meant to send, or have a proxy send it after all. */
const ABOUT_THE_SUCCESS =
  /^(content-(digest|disposition|encoding|language|length|location|md5|range)|(repr-)?digest|accept-ranges|etag|last-modified|link|location|preference-applied|refresh|transfer-encoding|x-accel-redirect|x-sendfile)$/;
/** They say how long it may be kept, to browsers and to each kind of proxy. */
const ABOUT_KEEPING_IT = /^((.+-)?cache-control|surrogate-control|(x-accel-)?expires|age)$/;

/** Fits an answer's cookies, `Vary` and `Cache-Control` to those that middleware has set. */
export function withStagedHeaders(answer: Answer, response: FrameworkResponse): Answer {
  const { vary, "set-cookie": cookies, "cache-control": caching } = answer.headers;
  if (vary === undefined && cookies === undefined && caching === undefined) return answer;
  const headers = { ...answer.headers };
  const allCookies = staged("set-cookie", response).concat(cookies ?? []);
  if (vary !== undefined) headers.vary = staged("vary", response).concat(vary).join(", ");
  if (cookies !== undefined) headers["set-cookie"] = allCookies;
  if (caching === undefined) return { ...answer, headers };

  const stagedCaching = staged("cache-control", response).join(", ");
  const allowed = restrict([caching].flat().join(", "), stagedCaching, allCookies.length > 0);
  headers["cache-control"] = allowed;
  if (!invitesSharedCaches(allowed)) return { ...answer, headers };
  return { ...answer, headers, cacheControlWithCookie: privately(allowed) };
}

/** Clears the way for a problem, and keeps a challenge that authentication middleware has set. */
export function makeWayFor(problem: Answer, response: FrameworkResponse): Answer {
  let wasCacheable = false;
  for (const name in response.getHeaders()) {
    const allowsKeeping =
      ABOUT_KEEPING_IT.test(name) && !forbidsStoring(staged(name, response).join());
    if (allowsKeeping || ABOUT_THE_SUCCESS.test(name)) response.removeHeader(name);
    wasCacheable ||= allowsKeeping;
  }
  const challenges = problem.status === 401 ? staged("www-authenticate", response) : [];
  if (!wasCacheable && challenges.length === 0) return problem;
  const headers = { ...problem.headers };
  // Silence is not enough: the route is behind a cache, and caches keep a 404 by default.
  if (wasCacheable) headers["cache-control"] ??= "no-store";
  if (challenges.length > 0) headers["www-authenticate"] = challenges;
  return { ...problem, headers };
}

function staged(name: string, response: FrameworkResponse): string[] {
  const value = response.getHeader(name);
  return value === undefined ? [] : [value].flat().map(String);
}
