import { err, ok, type DomainError, type Result } from "@turnout/core";
import type { Route } from "@turnout/core/http";
import { readJsonBody, refusal } from "@turnout/core/integration";
import type { Request } from "express";

/** The body for a route, out of what one of the app's parsers left. It throws if that will not do. */
export function recoverBody(
  route: Route,
  maxBytes: number,
  request: Request,
): Result<unknown, DomainError> {
  const { bodyAs = "json", maxBodyBytes: ownLimit } = route;
  if (bodyAs === "json") {
    // The parser's limit stands in for that of `mount`, but a route's own is part of its contract.
    const isTooLarge = ownLimit !== undefined && sizeOfJson(request) > ownLimit;
    return isTooLarge ? tooLarge() : readJsonBody(request.body, request.headers);
  }
  const bytes = keptBytes(request) ?? (bodyAs === "form" ? encodedAgain(request) : undefined);
  if (bytes !== undefined) return bytes.length > maxBytes ? tooLarge() : ok(bytes);
  throw new TypeError(
    `${route.method} ${route.path} needs the bytes of its body, but other middleware has read them. ` +
      "Call mount before adding that parser, or have the parser keep them in req.rawBody",
  );
}

function tooLarge(): Result<never, DomainError> {
  return err(refusal("Request.TooLarge"));
}

function sizeOfJson(request: Request): number {
  const { "content-length": declared, "content-encoding": encoding } = request.headers;
  if (declared !== undefined && encoding === undefined) return Number(declared);
  return (keptBytes(request) ?? Buffer.from(JSON.stringify(request.body) ?? "")).length;
}

/** `express.raw` leaves them in `body`. `rawBody` is where Nest, Firebase and `verify` hooks do. */
function keptBytes(request: Request): Uint8Array | undefined {
  const { body, rawBody } = request as { body?: unknown; rawBody?: unknown };
  if (typeof rawBody === "string") return Buffer.from(rawBody);
  return [rawBody, body].find((kept) => Buffer.isBuffer(kept));
}

function encodedAgain(request: Request): Uint8Array | undefined {
  const fields: unknown = request.body;
  if (!request.is("urlencoded") || !isNested(fields)) return undefined;
  const pairs = Object.entries(fields).flatMap(([name, value]) => pairsOf(name, value));
  return Buffer.from(new URLSearchParams(pairs).toString());
}

/** Undoes the nesting of `express.urlencoded({ extended: true })`. */
function pairsOf(name: string, value: unknown): [string, string][] {
  if (!isNested(value)) return [[name, String(value)]];
  const isRepeated = Array.isArray(value) && !value.some(isNested);
  return Object.entries(value).flatMap(([key, item]) =>
    pairsOf(isRepeated ? name : `${name}[${key}]`, item),
  );
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
