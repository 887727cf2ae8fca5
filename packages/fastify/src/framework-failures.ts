import { ValidationError, type Issue } from "@turnout/core";
import { fromPointer, messageOf, type RefusalReason } from "@turnout/core/integration";
import type { FastifySchemaValidationError } from "fastify";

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
  if (part === undefined || error.statusCode !== 400) return undefined;

  const message = messageOf(error);
  if (!Array.isArray(error.validation))
    return new ValidationError([{ path: [], message, in: part }]);
  const failures = error.validation as Partial<FastifySchemaValidationError>[];
  const invalid = new ValidationError(failures.map((one) => ({ ...toIssue(one), in: part })));
  // Fastify's own message only repeats the issues. Any other is from a `schemaErrorFormatter`.
  const repeated = failures.map(
    (one) => `${String(error.validationContext)}${one.instancePath ?? ""} ${one.message}`,
  );
  return message === repeated.join(", ")
    ? invalid
    : Object.assign(invalid.withCause(error), { message });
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
