import { STATUS_CODES } from "node:http";
import { HttpException } from "@nestjs/common";
import { defineError, ValidationError, type DomainError, type Issue } from "@turnout/core";
import { kindOfStatus } from "@turnout/core/integration";

/** Each has a built-in error in core, named for its kind. A caller gets that error's code. */
const BUILT_IN = [400, 401, 403, 404, 409, 410, 412, 423, 429, 502, 503, 504];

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
    ownCode ?? (BUILT_IN.includes(status) ? pascalCase(kindOfStatus(status)) : "Request.Refused"),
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

/** `NotFound` for `not-found` or `NOT_FOUND`. */
export function pascalCase(words: string): string {
  return words.toLowerCase().replace(/(?:^|[-_])(.)/g, (_, first: string) => first.toUpperCase());
}

function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}
