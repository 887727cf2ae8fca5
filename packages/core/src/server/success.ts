import { isResult } from "../base/brand.js";
import { isObject, isThenable } from "../base/shapes.js";
import type { ProblemOptions } from "../http/serving/problem-options.js";
import { toPublic } from "../http/serving/to-public.js";
import {
  isPlainReply,
  isRawBody,
  NO_HEADERS,
  toReply,
  type RawBody,
  type ReplyHeaders,
} from "../http/serving/reply.js";
import { problemFor } from "../http/serving/to-problem.js";
import type { FrameworkResponse } from "./adapter.js";
import type { Answer, RequestFacts } from "./answer.js";
import { isSource, release, type Source } from "./stream.js";

const JSON_TYPE: ReplyHeaders = { "content-type": "application/json; charset=utf-8" };
const TEXT_TYPE: ReplyHeaders = { "content-type": "text/plain; charset=utf-8" };
const BYTES_TYPE: ReplyHeaders = { "content-type": "application/octet-stream" };

/** What the answer for a success depends on, beside its value. */
export interface Sending {
  readonly facts: RequestFacts;
  readonly options: ProblemOptions & { readonly successStatus?: number | undefined };
  /** Has the status and the content type that the app has set. */
  readonly response?: FrameworkResponse;
  /** Whether a value is left to the framework, to send as if the handler had given it. */
  readonly isDelegating?: boolean;
}

/**
 * The answer for a success value, or `undefined` for `none`, which is a failure to find something.
 * It throws on a value that cannot be sent.
 */
export function answerSuccess(given: unknown, sending: Sending): Answer<Source> | undefined {
  const { facts, options, response, isDelegating } = sending;
  const reply = toReply(given);
  if (reply === undefined) return undefined;
  const { as, value, headers } = reply;
  if (as === "unchanged") return { status: isConditionalGet(facts) ? 304 : 204, headers };

  const staged = response?.statusCode ?? 200;
  const usual = value === undefined && !isDelegating ? 204 : 200;
  const status = reply.status ?? (staged > 200 ? staged : (options.successStatus ?? usual));
  if (value === undefined || isBodiless(status)) {
    if (isRawBody(value)) release(value);
    return { status, headers };
  }

  const stagedType = response?.getHeader("content-type")?.toString();
  if (as === "raw") {
    const type = typeof value === "string" ? TEXT_TYPE : BYTES_TYPE;
    const body = facts.method === "HEAD" && isSource(value) ? emptied(value) : (value as RawBody);
    return { status, headers: withType(type, headers, stagedType), body };
  }
  const json = isPlainReply(reply) ? value : publicJson(value, options);
  if (isDelegating) return { status, headers, json };
  const isText = typeof value === "string" && stagedType?.includes("json") === false;
  if (isText && !("content-type" in headers)) return { status, headers, body: value };
  return { status, headers: withType(JSON_TYPE, headers, stagedType), json };
}

/** Still a stream, so that no `Content-Length` of 0 is made up for HEAD. */
function emptied(source: Source): Source {
  release(source);
  return new ReadableStream({ start: (controller) => controller.close() });
}

function withType(type: ReplyHeaders, headers: ReplyHeaders, stagedType?: string): ReplyHeaders {
  if (stagedType !== undefined) return headers;
  return headers === NO_HEADERS ? type : { ...type, ...headers };
}

function isBodiless(status: number): boolean {
  return status === 204 || status === 205 || status === 304;
}

function isConditionalGet({ method, headers }: RequestFacts): boolean {
  const condition = headers["if-none-match"] ?? headers["if-modified-since"];
  return condition !== undefined && (method === "GET" || method === "HEAD");
}

/** Refuses what JSON would turn into `{}` or into a dump of its insides, with a status of 200. */
function publicJson(value: unknown, options: ProblemOptions): unknown {
  const type = typeof value;
  if (type === "function" || type === "symbol") refuse(`a ${type}`, "Return plain data");
  if (!isObject(value)) return value;
  if (isThenable(value)) refuse("a promise", "Await it, or use AsyncResult");
  if (isResult(value)) refuse("another result", "Use andThen instead of map, or flatten");
  if ((value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "Response") {
    refuse("a Response", "Wrap its body in rawReply");
  }
  if (isRawBody(value)) {
    release(value);
    refuse("bytes or a stream", "Wrap it in rawReply");
  }
  return toPublic(value, (error) => problemFor(error, options));
}

function refuse(what: string, advice: string): never {
  throw new TypeError(`A success value is sent as JSON, but this one is ${what}. ${advice}`);
}
