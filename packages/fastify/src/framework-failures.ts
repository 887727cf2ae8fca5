import { ValidationError, type Issue } from "@turnout/core";
import { fromPointer, messageOf, type RefusalReason } from "@turnout/core/integration";
import type { FastifySchemaValidationError } from "fastify";

const REFUSALS = new Map<unknown, RefusalReason>([
  ["FST_ERR_BAD_URL", "Request.MalformedUrl"],
  ["FST_ERR_MAX_PARAM_LENGTH", "Request.UrlTooLong"],
  ["FST_ERR_CTP_INVALID_JSON_BODY", "Request.MalformedBody"],
  ["FST_ERR_CTP_EMPTY_JSON_BODY", "Request.MalformedBody"],
  ["FST_ERR_CTP_INVALID_CONTENT_LENGTH", "Request.Incomplete"],
  ["FST_ERR_CTP_BODY_TOO_LARGE", "Request.TooLarge"],
  ["FST_ERR_CTP_INVALID_MEDIA_TYPE", "Request.UnsupportedMediaType"],
]);

const PARTS = new Map<unknown, NonNullable<Issue["in"]>>([
  ["params", "path"],
  ["querystring", "query"],
  ["headers", "header"],
  ["body", "body"],
]);

/** What one of Fastify's own errors stands for. */
export function recognise(
  error: Record<string, unknown>,
): RefusalReason | ValidationError | undefined {
  // Early releases of Fastify 5, and custom parsers, pass on the error of `JSON.parse` itself.
  if (error.name === "SyntaxError" && error.statusCode === 400) return "Request.MalformedBody";
  const part = PARTS.get(error.validationContext);
  if (part === undefined || error.statusCode !== 400) return REFUSALS.get(error.code);

  const issues = Array.isArray(error.validation)
    ? error.validation.map(toIssue)
    : [{ path: [], message: messageOf(error) }];
  return new ValidationError(issues.map((issue) => ({ ...issue, in: part })));
}

/** Whether an error is from `http-errors`, or from Fastify or one of its plugins. */
export function isForCaller({ expose, name }: Record<string, unknown>): boolean {
  return expose === true || name === "FastifyError";
}

function toIssue(failure: Partial<FastifySchemaValidationError>): Issue {
  const { instancePath = "", params, message = "is not valid", keyword } = failure;
  // Ajv points at the object when a property of it is missing or unwanted.
  const property = params?.missingProperty ?? params?.additionalProperty;
  return {
    path: [...fromPointer(instancePath), ...(typeof property === "string" ? [property] : [])],
    message,
    ...(keyword !== undefined && { code: keyword }),
  };
}
