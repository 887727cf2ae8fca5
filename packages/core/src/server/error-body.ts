import { isObject } from "../base/shapes.js";
import type { Problem } from "../http/problem.js";
import { isHeader } from "../http/serving/header-text.js";
import type { ProblemOptions } from "../http/serving/problem-options.js";
import { normaliseHeaders, type ReplyHeaders } from "../http/serving/reply.js";
import { writeJson } from "../http/serving/write-json.js";
import { callHook } from "./hook.js";

/**
 * A custom format for error responses. Built from the problem details, so it can show no more.
 *
 * @example
 * const errorBody: ErrorBody = { write: ({ detail }) => ({ errors: { body: [detail] } }) };
 */
export interface ErrorBody {
  /** The body's `Content-Type`. Default: `application/json`. */
  readonly mediaType?: string | undefined;
  /** The value to send as JSON. */
  write(problem: Problem): unknown;
  /** Headers to send with it. */
  headers?(problem: Problem): ReplyHeaders;
}

export function checkErrorBody(errorBody: unknown): void {
  if (!isObject(errorBody) || typeof errorBody.write !== "function") {
    throw new TypeError("errorBody must be an object with a write function");
  }
  const { mediaType = "application/json", headers } = errorBody;
  const isType = typeof mediaType === "string" && /^[\w.+-]+\/[\w.+-]+\s*(;|$)/.test(mediaType);
  if (!isType || !isHeader("content-type", mediaType)) {
    throw new TypeError("errorBody.mediaType must be a media type, such as application/json");
  }
  if (headers !== undefined && typeof headers !== "function") {
    throw new TypeError("errorBody.headers must be a function of the problem");
  }
}

export function writeErrorBody(
  errorBody: ErrorBody,
  problem: Problem,
  options: ProblemOptions,
): { readonly headers: ReplyHeaders; readonly body: string } {
  const { mediaType = "application/json" } = errorBody;
  const value = callHook("errorBody", () => errorBody.write(problem));
  const own = callHook("errorBody", () => errorBody.headers?.(problem));
  const type = /;\s*charset=/i.test(mediaType) ? mediaType : `${mediaType}; charset=utf-8`;
  return {
    headers: { ...(own && normaliseHeaders(own)), "content-type": type },
    body: writeJson(value, options),
  };
}
