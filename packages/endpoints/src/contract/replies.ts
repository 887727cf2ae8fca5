import type { StandardSchema } from "@turnout/core/schema";
import { checkKeys, type Refuse } from "../refuse.js";
import { checkSchema, REPLY_KINDS } from "./check-schema.js";
import { payloadOf } from "./payload.js";
import { TOKEN } from "./security.js";

/** The attributes of a cookie that a reply may set. */
export interface CookieRule {
  /** How long the browser keeps it. Default: until the browser closes. */
  readonly maxAgeMs?: number | undefined;
  /** Default: `/`. */
  readonly path?: string | undefined;
  /** Default: the host alone, without its subdomains. */
  readonly domain?: string | undefined;
  /** Default: `lax`. */
  readonly sameSite?: "strict" | "lax" | "none" | undefined;
  /** Sends it over HTTPS only. Default: `true`. */
  readonly secure?: boolean | undefined;
  /** Hides it from scripts. Default: `true`. */
  readonly httpOnly?: boolean | undefined;
  /** Keeps it apart for each site that embeds yours. Default: `false`. */
  readonly partitioned?: boolean | undefined;
}

/** What is sent with one status. */
export interface ReplyDefinition {
  /** A schema or a `media`, as for `output`. Without it, no body is sent. */
  readonly body?: StandardSchema | undefined;
  /** An object schema for its headers. A redirect always has `location`. */
  readonly headers?: StandardSchema | undefined;
  /** The cookies that it may set, by name. */
  readonly cookies?: Readonly<Record<string, CookieRule>> | undefined;
  /** For OpenAPI. */
  readonly description?: string | undefined;
}

export type Replies = Readonly<Record<number, ReplyDefinition>>;

const REDIRECTS = [301, 302, 303, 307, 308];
const ATTRIBUTES = ["maxAgeMs", "path", "domain", "sameSite", "secure", "httpOnly", "partitioned"];

export function isRedirect(status: number): boolean {
  return REDIRECTS.includes(status);
}

export function listReplies(replies: Replies): [status: number, reply: ReplyDefinition][] {
  return Object.entries(replies).map(([status, reply]) => [Number(status), reply]);
}

export function checkReplies(replies: Replies, refuse: Refuse): void {
  const listed = listReplies(replies ?? {});
  if (listed.length === 0) refuse("replies must have a reply for each status, such as 200");
  for (const [status, reply] of listed) {
    checkReply(status, reply, (rule) => refuse(`in replies[${status}], ${rule}`));
  }
  // A client has to choose between reading and streaming before it knows the status.
  const kinds = new Set(listed.flatMap(([, { body }]) => (body ? payloadOf(body).kind : [])));
  if (kinds.size > 1 && (kinds.has("stream") || kinds.has("events"))) {
    refuse("beside a stream or events, the other replies must be of the same kind or have no body");
  }
}

function checkReply(status: number, reply: ReplyDefinition, refuse: Refuse): void {
  if (!(Number.isInteger(status) && status >= 200 && status <= 299) && !isRedirect(status)) {
    refuse(`the status must be from 200 to 299, or ${REDIRECTS.join(", ")}. Failures go in errors`);
  }
  checkKeys(reply, ["body", "headers", "cookies", "description"], refuse);
  const { body, headers, cookies = {} } = reply;
  if (body !== undefined) checkSchema(body, "body", refuse, REPLY_KINDS);
  if (headers !== undefined) checkSchema(headers, "headers", refuse);
  if (body && (status === 204 || status === 205)) refuse("there can be no body");
  for (const [name, rule] of Object.entries(cookies)) {
    checkCookie(name, rule, (broken) => refuse(`the cookie "${name}": ${broken}`));
  }
}

/** A browser drops a cookie that breaks one of these rules, and tells nobody. */
function checkCookie(name: string, rule: CookieRule, refuse: Refuse): void {
  checkKeys(rule, ATTRIBUTES, refuse);
  const { maxAgeMs = 0, path = "/", domain, sameSite = "lax", secure = true, partitioned } = rule;
  if (!TOKEN.test(name)) refuse("its name must be ASCII, without spaces or separators");
  if (!(Number.isSafeInteger(maxAgeMs) && maxAgeMs >= 0)) {
    refuse("maxAgeMs must be a whole number from 0 up");
  }
  if (!/^\/[!-:<-~]*$/.test(path)) refuse("path must begin with /, and have no space or ;");
  if (domain !== undefined && !/^[\w.-]+$/.test(domain)) refuse("domain must be a host's name");
  if (!/^(strict|lax|none)$/.test(sameSite)) refuse("sameSite must be strict, lax or none");
  if (!secure && (sameSite === "none" || partitioned || /^__(Host|Secure)-/i.test(name))) {
    refuse("browsers take it only if it is secure");
  }
  if (/^__Host-/i.test(name) && (path !== "/" || domain !== undefined)) {
    refuse("browsers take it only with the path / and no domain");
  }
}
