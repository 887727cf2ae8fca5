import { ok, type AwaitableResult, type UnexpectedError } from "@turnout/core";
import type { ReplyHeaders } from "@turnout/core/http";
import { cookiePair } from "../../contract/cookies.js";
import { isRedirect, type CookieRule, type ReplyDefinition } from "../../contract/replies.js";
import { afterOk } from "../../eventually.js";
import type { Refuse } from "../../refuse.js";
import { flatShapeOf } from "../../schema/text-shape.js";
import { toTexts } from "../../schema/to-text.js";
import { jsonEncoder } from "./json.js";
import { blamingServer } from "./misfit.js";

/** A cookie's value, a value with a lifetime of its own, or `null` to remove the cookie. */
export type CookieValue =
  string | { readonly value: string; readonly maxAgeMs?: number | undefined } | null;

/** What a handler gives for an endpoint that has `replies`. */
export interface GivenReply {
  readonly status?: number;
  readonly body?: unknown;
  readonly headers?: { readonly location?: string | URL };
  readonly cookies?: Readonly<Record<string, CookieValue | undefined>>;
}

export type HeaderWriter = (given: GivenReply) => AwaitableResult<ReplyHeaders, UnexpectedError>;

const SAME_SITE = { strict: "Strict", lax: "Lax", none: "None" };

/** The declared headers and cookies of one status, as text in lower case. */
export function headerWriter(
  status: number,
  { headers: schema, cookies: rules = {} }: ReplyDefinition,
  name: string,
  refuse: Refuse,
): HeaderWriter {
  const part = `replies[${status}].headers`;
  if (schema) flatShapeOf(schema, part, refuse);
  const check = schema
    ? blamingServer(jsonEncoder(schema, part, refuse), `A header of ${name}`)
    : (given: object) => {
        const stray = Object.keys(given).find((header) => header !== "location");
        if (stray === undefined) return ok({});
        throw new TypeError(`${name} set the header "${stray}". Declare it in ${part}`);
      };

  return ({ headers: given = {}, cookies = {} }) =>
    afterOk(check(given), (checked) => {
      const texts = Object.entries(toTexts({ location: given.location, ...(checked as object) }));
      const headers = Object.fromEntries(texts.map(([key, text]) => [key.toLowerCase(), text]));
      if (isRedirect(status) && !headers.location) {
        throw new TypeError(`${name} gave the redirect ${status} without headers.location`);
      }
      const lines = Object.entries(cookies).flatMap(([cookie, value]) => {
        if (!Object.hasOwn(rules, cookie)) {
          throw new TypeError(
            `${name} set the cookie "${cookie}". Declare it in replies[${status}]`,
          );
        }
        return value === undefined ? [] : setCookie(cookie, value, rules[cookie] as CookieRule);
      });
      return ok(lines.length > 0 ? mergeHeaders(headers, { "set-cookie": lines }) : headers);
    });
}

/** The later headers replace the earlier, but cookies add up. */
export function mergeHeaders(earlier: ReplyHeaders | undefined, later: ReplyHeaders): ReplyHeaders {
  const [first, second] = [earlier?.["set-cookie"], later["set-cookie"]];
  const cookies = first && second && { "set-cookie": [...new Set([first, second].flat())] };
  return { ...earlier, ...later, ...cookies };
}

function setCookie(name: string, given: CookieValue, rule: CookieRule): string {
  const { path = "/", domain, sameSite = "lax", secure = true, httpOnly = true } = rule;
  const stated: Extract<CookieValue, object> =
    typeof given === "string" ? { value: given } : (given ?? { value: "", maxAgeMs: 0 });
  const { value, maxAgeMs = rule.maxAgeMs } = stated;
  if (typeof value !== "string" || !(maxAgeMs === undefined || Number.isFinite(maxAgeMs))) {
    throw new TypeError(`The cookie "${name}" must be a string, { value, maxAgeMs } or null`);
  }
  const pair = cookiePair(name, value);
  if (pair.length > 4096) {
    throw new RangeError(`The cookie "${name}" is over 4,096 bytes, and browsers would drop it`);
  }
  const attributes = [
    maxAgeMs !== undefined && `Max-Age=${Math.ceil(maxAgeMs / 1000)}`,
    domain && `Domain=${domain}`,
    `Path=${path}`,
    httpOnly && "HttpOnly",
    secure && "Secure",
    `SameSite=${SAME_SITE[sameSite]}`,
    rule.partitioned && "Partitioned",
  ];
  return [pair, ...attributes.filter(Boolean)].join("; ");
}
