import { isOption, isResult } from "../base/brand.js";
import { isThenable } from "../base/shapes.js";
import type { ProblemOptions } from "../http/serving/problem-options.js";
import { toPublic } from "../http/serving/to-public.js";
import {
  isPlainReply,
  isRawBody,
  isReply,
  NO_HEADERS,
  type RawBody,
  type Reply,
  type ReplyHeaders,
} from "../http/serving/reply.js";
import { problemFor } from "../http/serving/to-problem.js";
import type { Answer, RequestFacts } from "./answer.js";
import { release, type Source } from "./stream.js";

const JSON_TYPE: ReplyHeaders = { "content-type": "application/json; charset=utf-8" };
const TEXT_TYPE: ReplyHeaders = { "content-type": "text/plain; charset=utf-8" };
const BYTES_TYPE: ReplyHeaders = { "content-type": "application/octet-stream" };

/** What the answer for a success depends on, beside its value. */
interface Sending {
  readonly request: RequestFacts;
  readonly options: ProblemOptions;
  /** The content type that the app has set. */
  readonly stagedType?: string | undefined;
  /** Whether a value is left to the framework, to send as if the handler had given it. */
  readonly isDelegating?: boolean;
}

/**
 * The answer for a success value, or `undefined` for `none`, which is a failure to find something.
 * It throws on a value that cannot be sent. The status is the one that the app has set.
 */
export function answerSuccess(
  value: unknown,
  sending: Sending,
  status: number | undefined,
  headers: ReplyHeaders = NO_HEADERS,
  isPlain = false,
): Answer<Source> | undefined {
  if (isOption(value))
    return value.some ? answerSuccess(value.value, sending, status, headers) : undefined;
  if (isReply(value)) return answerReply(value, sending, status, headers);
  const { options, stagedType, isDelegating } = sending;
  if (value === undefined || isBodiless(status))
    return { status: status ?? (isDelegating ? 200 : 204), headers };

  if (!isPlain) checkSendable(value);
  const json = isPlain ? value : toPublic(value, (error) => problemFor(error, options));
  status ??= 200;
  if (isDelegating) return { status, headers, json };
  if (stagedType === undefined) return { status, headers: withType(JSON_TYPE, headers), json };
  const isText =
    typeof value === "string" && !("content-type" in headers) && !stagedType.includes("json");
  return isText ? { status, headers, body: value } : { status, headers, json };
}

function withType(type: ReplyHeaders, headers: ReplyHeaders): ReplyHeaders {
  return headers === NO_HEADERS ? type : { ...type, ...headers };
}

function answerReply(
  reply: Reply,
  sending: Sending,
  outerStatus: number | undefined,
  outerHeaders: ReplyHeaders,
): Answer<Source> | undefined {
  const status = reply.status ?? outerStatus;
  const headers =
    outerHeaders === NO_HEADERS ? reply.headers : { ...outerHeaders, ...reply.headers };
  if (reply.as === "json")
    return answerSuccess(reply.value, sending, status, headers, isPlainReply(reply));
  if (reply.as === "unchanged")
    return { status: isConditionalGet(sending.request) ? 304 : 204, headers };

  const body = reply.value as RawBody;
  if (isBodiless(status)) {
    release(body);
    return { status, headers };
  }
  const type = typeof body === "string" ? TEXT_TYPE : BYTES_TYPE;
  return {
    status: status ?? 200,
    headers: sending.stagedType === undefined ? withType(type, headers) : headers,
    body,
  };
}

function isBodiless(status: number | undefined): status is 204 | 205 | 304 {
  return status === 204 || status === 205 || status === 304;
}

function isConditionalGet({ method, headers }: RequestFacts): boolean {
  const condition = headers["if-none-match"] ?? headers["if-modified-since"];
  return condition !== undefined && (method === "GET" || method === "HEAD");
}

/** Refuses what JSON would turn into `{}` or into a dump of its insides, with a status of 200. */
function checkSendable(value: unknown): void {
  const type = typeof value;
  if (type === "function" || type === "symbol") refuse(`a ${type}`, "Return plain data");
  if (type !== "object") return;
  if (isThenable(value)) refuse("a promise", "Await it, or use AsyncResult");
  if (isResult(value)) refuse("another result", "Use andThen instead of map, or flatten");
  if ((value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag] === "Response") {
    refuse("a Response", "Wrap its body in rawReply");
  }
  if (isRawBody(value)) {
    release(value);
    refuse("bytes or a stream", "Wrap it in rawReply");
  }
}

function refuse(what: string, advice: string): never {
  throw new TypeError(`A success value is sent as JSON, but this one is ${what}. ${advice}`);
}
