import { isDomainError } from "../base/brand.js";
import { isObject } from "../base/shapes.js";
import type { RequestFacts } from "./answer.js";
import { refusal, type Refusal } from "./refusal.js";

const OVER_A_LIMIT =
  /^(LIMIT_(PART|FILE|FIELD)_\w+|FST_(PARTS|FILES|FIELDS)_LIMIT|FST_REQ_FILE_TOO_LARGE)$/;
const UNEXPECTED_FIELD =
  /^(LIMIT_UNEXPECTED_FILE|(MISSING|INVALID)_FIELD_NAME|FST_PROTO_VIOLATION|FST_INVALID_JSON_FIELD_ERROR)$/;
// busboy, which both parsers are built on, and multer's own check of the socket give no codes.
const MALFORMED =
  /^(Multipart: Boundary not found|Malformed (part header|content type)|Unexpected end of (form|multipart data)|Part terminated early\b.*)$/;
const BROKEN_OFF = /^(Request (aborted|closed)|FST_MP_PREMATURE_CLOSE)$/;

/** What an error of multer or @fastify/multipart stands for, also when a `try` form has caught it. */
export function uploadRefusal(error: unknown, { headers }: RequestFacts): Refusal | undefined {
  if (!/^multipart\//i.test(String(headers["content-type"]))) return undefined;
  const thrown = isDomainError(error) && error.code === "Exception" ? error.cause : error;
  if (!isObject(thrown)) return undefined;
  const sign = thrown.code ?? thrown.message;
  if (typeof sign !== "string") return undefined;

  if (OVER_A_LIMIT.test(sign)) return refusal("Request.TooLarge");
  if (BROKEN_OFF.test(sign)) return refusal("Request.Incomplete");
  if (UNEXPECTED_FIELD.test(sign)) {
    return refusal("Request.MalformedBody", "The form has a field that this route does not take");
  }
  if (!MALFORMED.test(sign)) return undefined;
  return refusal("Request.MalformedBody", "The request body is not a valid multipart form");
}
