import { isOption, isResult } from "../base/brand.js";
import { isThenable } from "../base/shapes.js";
import type { ProblemOptions } from "../http/serving/problem-options.js";
import { toPublic } from "../http/serving/public-json.js";
import {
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

/**
 * The answer for a success value, or `undefined` for `none`, which is a failure to find something.
 * It throws on a value that cannot be sent. The status and the type are those that the app has set.
 */
export function answerSuccess(
  value: unknown,
  request: RequestFacts,
  options: ProblemOptions,
  status: number | undefined,
  stagedType?: string,
  headers: ReplyHeaders = NO_HEADERS,
): Answer<Source> | undefined {
  if (isOption(value)) {
    if (!value.some) return undefined;
    return answerSuccess(value.value, request, options, status, stagedType, headers);
  }
  if (isReply(value)) return answerReply(value, request, options, status, stagedType, headers);
  if (value === undefined || isBodiless(status)) return { status: status ?? 204, headers };

  checkSendable(value);
  const isText =
    typeof value === "string" &&
    headers["content-type"] === undefined &&
    stagedType?.includes("json") === false;
  if (isText) return { status: status ?? 200, headers, body: value };
  return {
    status: status ?? 200,
    headers: stagedType === undefined ? withType(JSON_TYPE, headers) : headers,
    json: toPublic(value, (error) => problemFor(error, options)),
  };
}

function withType(type: ReplyHeaders, headers: ReplyHeaders): ReplyHeaders {
  return headers === NO_HEADERS ? type : { ...type, ...headers };
}

function answerReply(
  reply: Reply,
  request: RequestFacts,
  options: ProblemOptions,
  outerStatus: number | undefined,
  stagedType: string | undefined,
  outerHeaders: ReplyHeaders,
): Answer<Source> | undefined {
  const status = reply.status ?? outerStatus;
  const headers =
    outerHeaders === NO_HEADERS ? reply.headers : { ...outerHeaders, ...reply.headers };
  if (reply.as === "json")
    return answerSuccess(reply.value, request, options, status, stagedType, headers);
  if (reply.as === "unchanged") return { status: isConditionalGet(request) ? 304 : 204, headers };

  const body = reply.value as RawBody;
  if (isBodiless(status)) {
    release(body);
    return { status, headers };
  }
  const type = typeof body === "string" ? TEXT_TYPE : BYTES_TYPE;
  return {
    status: status ?? 200,
    headers: stagedType === undefined ? withType(type, headers) : headers,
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
