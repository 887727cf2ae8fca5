import type { RouteRequest } from "@turnout/core/http";
import { parseCookies } from "../contract/cookies.js";
import type { Schemes, SecurityScheme } from "../contract/security.js";
import { parseQuery } from "./input/pairs.js";

/** The credentials found where the endpoint's `security` says to look. Not verified yet. */
export interface Credentials {
  /** The scheme's name in `security`. A single scheme is named by its type: `bearer`, `apiKey`. */
  readonly scheme: string;
  /** The key, or what follows the scheme in `Authorization`. */
  readonly value: string;
}

type Finder = (request: RouteRequest) => unknown;

/** Looks in the order of the schemes, and gives the first credentials that are there. */
export function credentialsFinder(
  schemes: Schemes,
): (request: RouteRequest) => Credentials | undefined {
  const finders = Object.entries(schemes).map(([scheme, how]) => ({ scheme, find: finderOf(how) }));
  return (request) => {
    for (const { scheme, find } of finders) {
      const value = find(request);
      if (typeof value === "string" && value !== "") return { scheme, value };
    }
    return undefined;
  };
}

/** The `WWW-Authenticate` of a 401, which lists the ways in. */
export function challengeOf(schemes: Schemes): string {
  const words = Object.values(schemes).map(wordOf);
  return [...new Set(words)]
    .map((word) => (word === "Basic" ? 'Basic realm="api"' : word))
    .join(", ");
}

function finderOf(scheme: SecurityScheme): Finder {
  if (scheme.type === "mutualTLS") return () => undefined;
  if (scheme.type !== "apiKey") {
    const prefix = `${wordOf(scheme).toLowerCase()} `;
    return ({ headers: { authorization: sent } }) =>
      typeof sent === "string" &&
      sent.slice(0, prefix.length).toLowerCase() === prefix &&
      sent.slice(prefix.length).trim();
  }
  const { name } = scheme;
  if (scheme.in === "cookie") return ({ headers }) => parseCookies(headers.cookie).get(name);
  if (scheme.in === "header") return ({ headers }) => headers[name.toLowerCase()];
  return ({ url }) => parseQuery(url)?.find(([key]) => key === name)?.[1];
}

function wordOf(scheme: SecurityScheme): string {
  if (scheme.type === "http") return scheme.scheme.replace(/^./, (first) => first.toUpperCase());
  if (scheme.type === "apiKey") return "ApiKey";
  return scheme.type === "mutualTLS" ? "MutualTLS" : "Bearer";
}
