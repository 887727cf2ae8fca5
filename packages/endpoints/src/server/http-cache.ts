import { createHash } from "node:crypto";
import { rawReply, unchanged, type Reply, type RouteRequest } from "@turnout/core/http";
import { writeJson } from "@turnout/core/integration";
import type { CacheRule } from "../contract/definition.js";
import type { Endpoint } from "../contract/endpoint.js";
import type { Refuse } from "../refuse.js";
import { textFieldsOf } from "../schema/text-fields.js";

/** What a cached endpoint tells browsers and proxies. */
export interface Caching extends CacheRule {
  /** Whether every caller gets the same reply. */
  readonly isPublic: boolean;
  /** The request headers that a reply may depend on: the credentials and the declared ones. */
  readonly vary: readonly string[];
}

export function cachingOf(endpoint: Endpoint, refuse: Refuse): Caching | undefined {
  const { cache, anonymous, security, definition } = endpoint;
  if (!cache) return undefined;
  const apiKey = security.type === "apiKey" && security.in === "header" ? [security.name] : [];
  const credentials = anonymous ? [] : ["authorization", "cookie", ...apiKey];
  const declared = definition.headers
    ? textFieldsOf(definition.headers, "headers", refuse).keys()
    : [];
  const vary = new Set([...credentials, ...declared].map((name) => name.toLowerCase()));
  return { maxAgeMs: cache.maxAgeMs, isPublic: anonymous, vary: [...vary] };
}

/** A reply with its caching headers, or 304 when the caller has it already. */
export function withCaching(
  given: Reply,
  { maxAgeMs, isPublic, vary }: Caching,
  request: RouteRequest,
  isPersonal: boolean,
): Reply {
  if (given.status !== 200 || given.value === undefined) return given;

  const text = writeJson(given.value);
  const etag = String(given.headers.etag ?? etagOf(text));
  const varies = [...vary, given.headers.vary ?? []].flat();
  const lifetime = `${isPublic ? "public" : "private"}, max-age=${Math.floor(maxAgeMs / 1000)}`;
  const headers = {
    "cache-control": isPersonal || "set-cookie" in given.headers ? "private, no-cache" : lifetime,
    ...given.headers,
    ...(varies.length > 0 && { vary: varies.join(", ") }),
    etag,
  };
  if (isListed(etag, request.headers["if-none-match"])) return unchanged(headers);
  // Sent as the text that was hashed, which saves writing it again.
  return rawReply(text, {
    headers: { "content-type": "application/json; charset=utf-8", ...headers },
  });
}

function etagOf(text: string): string {
  return `"${createHash("sha256").update(text).digest("base64url").slice(0, 27)}"`;
}

/** `If-None-Match` compares weakly (RFC 9110, section 13.1.2), so a `W/` makes no difference. */
function isListed(etag: string, condition: string | string[] | undefined): boolean {
  if (condition === undefined) return false;
  const listed: string[] = String(condition).match(/"[^"]*"/g) ?? [];
  return condition === "*" || listed.includes(etag.replace(/^W\//, ""));
}
