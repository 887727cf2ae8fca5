import { checkOptions, type OptionRules } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import { allowing, wholeNumber } from "../option-rules.js";
import { refuser, type Refuse } from "../refuse.js";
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
  /** Sets `Partitioned`: a separate cookie for each site that embeds yours. Default: `false`. */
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
const ATTRIBUTES: OptionRules<CookieRule> = {
  maxAgeMs: wholeNumber(0),
  path: [(path: string) => /^\/[!-:<-~]*$/.test(path), "a path from /, with no space or ;"],
  domain: [(domain: string) => /^[\w.-]+$/.test(domain), "a host name"],
  sameSite: [(mode: string) => /^(strict|lax|none)$/.test(mode), "strict, lax or none"],
  secure: null,
  httpOnly: null,
  partitioned: null,
};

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
    checkReply(status, reply, refuser(`${refuse.subject}, replies[${status}]`));
  }
  // A client has to choose between reading and streaming before it knows the status.
  const kinds = new Set(listed.flatMap(([, { body }]) => (body ? payloadOf(body).kind : [])));
  if (kinds.size > 1 && (kinds.has("stream") || kinds.has("events"))) {
    refuse("if a reply is a stream or events, the others must be the same kind or have no body");
  }
}

function checkReply(status: number, reply: ReplyDefinition, refuse: Refuse): void {
  if (!(Number.isInteger(status) && status >= 200 && status <= 299) && !isRedirect(status)) {
    refuse(`the status must be from 200 to 299, or ${REDIRECTS.join(", ")}. Failures go in errors`);
  }
  checkOptions(reply, allowing(["body", "headers", "cookies", "description"]), refuse.subject);
  const { body, headers, cookies = {} } = reply;
  if (body !== undefined) checkSchema(body, "body", refuse, REPLY_KINDS);
  if (headers !== undefined) checkSchema(headers, "headers", refuse);
  if (body && (status === 204 || status === 205)) refuse("there can be no body");
  for (const [name, rule] of Object.entries(cookies)) {
    checkCookie(name, rule, refuser(`${refuse.subject}, the cookie "${name}"`));
  }
}

/** A browser drops a cookie that breaks one of these rules, and tells nobody. */
function checkCookie(name: string, rule: CookieRule, refuse: Refuse): void {
  checkOptions(rule, ATTRIBUTES, refuse.subject);
  const { path = "/", domain, sameSite = "lax", secure = true, partitioned } = rule;
  if (!TOKEN.test(name)) refuse("its name must be ASCII, without spaces or separators");
  if (!secure && (sameSite === "none" || partitioned || /^__(Host|Secure)-/i.test(name))) {
    refuse("browsers accept this cookie only with secure: true");
  }
  if (/^__Host-/i.test(name) && (path !== "/" || domain !== undefined)) {
    refuse("browsers accept a __Host- cookie only with the path / and no domain");
  }
}
