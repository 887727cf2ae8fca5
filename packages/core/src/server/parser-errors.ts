import { isDomainError } from "../base/brand.js";
import { isObject } from "../base/shapes.js";
import type { RequestFacts } from "./answer.js";
import { refusal, type RefusalReason, type RejectedRequest } from "./refusal.js";

/** By the `type` of body-parser's errors, and the `code` of Fastify's. */
const REASONS: Readonly<Record<string, RefusalReason>> = {
  "entity.parse.failed": "Request.MalformedBody",
  "entity.too.large": "Request.TooLarge",
  "parameters.too.many": "Request.TooLarge",
  "charset.unsupported": "Request.UnsupportedMediaType",
  "encoding.unsupported": "Request.UnsupportedMediaType",
  "request.aborted": "Request.Incomplete",
  "request.size.invalid": "Request.Incomplete",
  FST_ERR_BAD_URL: "Request.MalformedUrl",
  FST_ERR_MAX_PARAM_LENGTH: "Request.UrlTooLong",
  FST_ERR_CTP_INVALID_JSON_BODY: "Request.MalformedBody",
  FST_ERR_CTP_EMPTY_JSON_BODY: "Request.MalformedBody",
  FST_ERR_CTP_INVALID_CONTENT_LENGTH: "Request.Incomplete",
  FST_ERR_CTP_BODY_TOO_LARGE: "Request.TooLarge",
  FST_ERR_CTP_INVALID_MEDIA_TYPE: "Request.UnsupportedMediaType",
};

/** What an error of Express's or Fastify's router or body parser stands for. */
export function parserRefusal(error: Record<string, unknown>): RefusalReason | undefined {
  if (error.name === "URIError" && error.status === 400) return "Request.MalformedUrl";
  const sign = error.type ?? error.code;
  return typeof sign === "string" && Object.hasOwn(REASONS, sign) ? REASONS[sign] : undefined;
}

/** Whether an error is from `http-errors`, or from Fastify, its validator or one of its plugins. */
export function isFrameworkError(error: Record<string, unknown>): boolean {
  return error.expose === true || error.name === "FastifyError" || isSchemaError(error);
}

function isSchemaError({ validationContext, statusCode }: Record<string, unknown>): boolean {
  return typeof validationContext === "string" && typeof statusCode === "number";
}

const OVER_A_LIMIT =
  /^(LIMIT_(PART|FILE|FIELD)_\w+|FST_(PARTS|FILES|FIELDS)_LIMIT|FST_REQ_FILE_TOO_LARGE)$/;
const UNEXPECTED_FIELD =
  /^(LIMIT_UNEXPECTED_FILE|(MISSING|INVALID)_FIELD_NAME|FST_PROTO_VIOLATION|FST_INVALID_JSON_FIELD_ERROR)$/;
// busboy, which both parsers are built on, and multer's own check of the socket give no codes.
const MALFORMED =
  /^(Multipart: Boundary not found|Malformed (part header|content type)|Unexpected end of (form|multipart data)|Part terminated early\b.*)$/;
const BROKEN_OFF = /^(Request (aborted|closed)|FST_MP_PREMATURE_CLOSE)$/;

/** What an error of multer or @fastify/multipart stands for, also when a `try` form has caught it. */
export function uploadRefusal(
  error: unknown,
  { headers }: RequestFacts,
): RejectedRequest | undefined {
  if (!/^multipart\//i.test(String(headers["content-type"]))) return undefined;
  if (isDomainError(error) && error.code !== "Exception") return undefined;
  const thrown = isDomainError(error) ? error.cause : error;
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
