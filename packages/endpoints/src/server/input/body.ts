import { err, ok, type AwaitableResult, type DomainError, type Result } from "@turnout/core";
import type { Route, RouteRequest } from "@turnout/core/http";
import { readJsonBody, readTextBody, refusal } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import {
  essenceOf,
  isAmong,
  JSON_TYPE,
  MULTIPART,
  payloadOf,
  type Payload,
} from "../../contract/payload.js";
import { afterOk } from "../../eventually.js";
import type { Refuse } from "../../refuse.js";
import { acceptsNothing } from "../../schema/absence.js";
import { checkerOf, type Checker } from "../../schema/checker.js";
import { checkFitsJson, nativeSchemaOf } from "../../schema/native.js";
import { shapeOf } from "../../schema/text-shape.js";
import { pairChecker } from "./check-texts.js";
import { refusingOverflow } from "./depth.js";
import { readMultipart, readUrlEncoded } from "./form.js";
import { fromWire, needsDecoding } from "./from-wire.js";

/** Gives a `ValidationError` for what its schema refuses, and any other error for what cannot be read. */
export type PartReader = (request: RouteRequest) => AwaitableResult<unknown, DomainError>;

/** How the adapter is to hand over a body. */
export function bodyOptionsOf(
  body: StandardSchema | undefined,
): Pick<Route, "bodyAs" | "maxBodyBytes"> {
  if (body === undefined) return {};
  const { kind, raw, maxBytes } = payloadOf(body);
  return {
    ...((kind !== "json" || raw) && { bodyAs: kind === "form" ? "form" : "bytes" }),
    ...(maxBytes !== undefined && { maxBodyBytes: maxBytes }),
  };
}

export function bodyReader(body: StandardSchema, refuse: Refuse): PartReader {
  const payload = payloadOf(body);
  switch (payload.kind) {
    case "json": {
      checkFitsJson(nativeSchemaOf(payload.content, "input"), "body", refuse);
      const check = jsonChecker(payload.content);
      return payload.raw
        ? ({ body, headers }) => afterOk(readJsonBody(body, headers), check)
        : ({ body }) => check(body);
    }
    case "form":
      return formReader(payload, refuse);
    case "text":
      return (request) =>
        bytesOf(request, payload).andThen((bytes) => readTextBody(bytes, typeOf(request)));
    default:
      return (request) => bytesOf(request, payload);
  }
}

function jsonChecker(schema: StandardSchema): Checker {
  const check = refusingOverflow(checkerOf(schema));
  const root = nativeSchemaOf(schema, "input");
  return needsDecoding(root) ? (json) => check(fromWire(json, root, root)) : check;
}

function formReader(payload: Payload<"form", StandardSchema>, refuse: Refuse): PartReader {
  const shape = shapeOf(payload.content, "body", refuse);
  const checkTexts = pairChecker(payload.content, shape, false);
  const checkJson = jsonChecker(payload.content);
  const mayBeAbsent = acceptsNothing(payload.content);

  return (request) =>
    afterOk(bytesOf(request, payload), (bytes): AwaitableResult<unknown, DomainError> => {
      if (bytes.length === 0) return mayBeAbsent ? checkJson(undefined) : checkTexts([]);
      const type = typeOf(request);
      if (essenceOf(type) === JSON_TYPE) {
        return afterOk(readJsonBody(bytes, request.headers), checkJson);
      }
      const pairs =
        essenceOf(type) === MULTIPART
          ? readMultipart(bytes, type, payload)
          : readTextBody(bytes, type).andThen((text) => readUrlEncoded(text, payload));
      return afterOk(pairs, checkTexts);
    });
}

function bytesOf(request: RouteRequest, { types }: Payload): Result<Uint8Array, DomainError> {
  const bytes = (request.body as Uint8Array | undefined) ?? new Uint8Array();
  if (bytes.length === 0 || isAmong(typeOf(request), types)) return ok(bytes);
  const advice = `The request body's Content-Type must be ${types.join(" or ")}`;
  return err(refusal("Request.UnsupportedMediaType", advice));
}

function typeOf({ headers }: RouteRequest): string {
  return String(headers["content-type"] ?? "application/octet-stream");
}
