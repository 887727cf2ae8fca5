import { STATUS_CODES } from "node:http";
import { HttpException } from "@nestjs/common";
import { defineError, ValidationError, type DomainError, type Issue } from "@turnout/core";
import { kindOfStatus } from "@turnout/core/integration";

/** The codes of core's built-in errors, so that a caller need not know which of the two was used. */
const CODES: Readonly<Record<number, string>> = {
  400: "BadRequest",
  401: "Unauthorized",
  403: "Forbidden",
  404: "NotFound",
  409: "Conflict",
  410: "Gone",
  412: "PreconditionFailed",
  423: "Locked",
  429: "RateLimited",
  502: "Dependency",
  503: "Unavailable",
  504: "Timeout",
};

/** The start of class-validator's own messages, such as `address.zip must be a string`. */
const NAMES_A_FIELD = /^([a-z_$][\w$.]*) (?:must|should) /;

/** The domain error for an `HttpException`, with its status. A 500 is left to be a bug like any. */
export function fromHttpException(exception: unknown): DomainError | undefined {
  if (!(exception instanceof HttpException)) return undefined;
  const status = exception.getStatus();
  if (status < 400 || status === 500) return undefined;

  const { message, code, errorCode, error, ...rest } = bodyOf(exception);
  delete rest.statusCode;
  const ownCode = [(exception as { errorCode?: unknown }).errorCode, errorCode, code].find(isText);
  const issues = status < 500 ? issuesIn(message) : [];
  const isAboutAccess = status === 401 || status === 403;
  if (issues.length > 0 && (ownCode ? ownCode === ValidationError.code : !isAboutAccess)) {
    const invalid = new ValidationError(issues);
    return errorWith(status, invalid.code, invalid.message, invalid.data);
  }
  const listed = issues.map((issue) => issue.message).join("; ");
  const data = { ...rest, ...(code !== undefined && code !== ownCode && { code }) };
  return errorWith(
    status,
    ownCode ?? CODES[status] ?? "Request.Refused",
    [message, listed, error].find(isText) ?? STATUS_CODES[status] ?? "Error",
    Object.keys(data).length > 0 ? data : undefined,
  );
}

function errorWith(status: number, code: string, message: string, data: unknown): DomainError {
  const NestError = defineError(code, {
    kind: code === ValidationError.code ? "validation" : kindOfStatus(status),
    httpStatus: status,
    message: (_data: unknown) => message,
  });
  return new NestError(data);
}

function bodyOf(exception: HttpException): Record<string, unknown> {
  const body = exception.getResponse();
  if (typeof body === "string" || Array.isArray(body)) return { message: body };
  // As in `new UnauthorizedException(error)`, where nobody chose to show the error's insides.
  return body instanceof Error ? {} : { ...body };
}

/** The pipes give a list of messages, or lists by field. */
function issuesIn(message: unknown): Issue[] {
  if (Array.isArray(message)) {
    return message
      .filter(isText)
      .map((text) => ({ path: NAMES_A_FIELD.exec(text)?.[1]?.split(".") ?? [], message: text }));
  }
  if (typeof message !== "object" || message === null) return [];
  return Object.entries(message).flatMap(([field, texts]) =>
    [texts]
      .flat()
      .filter(isText)
      .map((text) => ({ path: field.split("."), message: text })),
  );
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}
