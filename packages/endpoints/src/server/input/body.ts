import {
  err,
  ok,
  ValidationError,
  type AwaitableResult,
  type DomainError,
  type Result,
} from "@turnout/core";
import type { Route, RouteRequest } from "@turnout/core/http";
import { ByteCollector, readJsonBody, readTextBody, refusal } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import {
  essenceOf,
  isAmong,
  isUpload,
  JSON_TYPE,
  MULTIPART,
  payloadOf,
  type Payload,
} from "../../contract/payload.js";
import { after, afterOk } from "../../eventually.js";
import type { Refuse } from "../../refuse.js";
import { acceptsNothing } from "../../schema/absence.js";
import { checkerOf, type Checker } from "../../schema/checker.js";
import { checkFitsJson, nativeSchemaOf } from "../../schema/native.js";
import { formShapeOf } from "../../schema/text-shape.js";
import { pairChecker } from "./check-texts.js";
import { refusingOverflow } from "./depth.js";
import { type Form, readMultipart, readUrlEncoded } from "./form.js";
import { fromWire, needsDecoding } from "./from-wire.js";
import { chunksIn, tryReading, Upload } from "./upload.js";

/** Gives a `ValidationError` for what its schema refuses, and any other error for what cannot be read. */
export type PartReader = (request: RouteRequest) => AwaitableResult<unknown, DomainError>;

/** How the adapter is to hand over a body. */
export function bodyOptionsOf(
  body: StandardSchema | undefined,
): Pick<Route, "bodyAs" | "maxBodyBytes" | "streamsBody"> {
  if (body === undefined) return {};
  const payload = payloadOf(body);
  const { kind, raw, maxBytes } = payload;
  return {
    ...((kind !== "json" || raw) && { bodyAs: kind === "form" ? "form" : "bytes" }),
    ...(maxBytes !== undefined && { maxBodyBytes: maxBytes }),
    ...(isUpload(payload) && { streamsBody: true }),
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
      return blamingCompression(formReader(payload, refuse));
    case "text":
      return blamingCompression((request) =>
        afterOk(bytesOf(request, payload), (bytes) => readTextBody(bytes, typeOf(request))),
      );
    case "stream":
      return (request) => {
        const upload = request as Upload;
        return checkType(request, payload).map(() => upload.stream(upload.chunks));
      };
    default:
      return (request) => bytesOf(request, payload);
  }
}

/** A plugin that decompresses bodies leaves the header in place, so it only explains a failure. */
function blamingCompression(read: PartReader): PartReader {
  return (request) =>
    after(read(request), (body) => {
      const isCompressed = (request.headers["content-encoding"] ?? "identity") !== "identity";
      const isUnreadable = !body.ok && body.error.code === "Request.MalformedBody";
      return isCompressed && isUnreadable ? err(refusal("Request.UnsupportedMediaType")) : body;
    });
}

function jsonChecker(schema: StandardSchema): Checker {
  const check = refusingOverflow(checkerOf(schema));
  const root = nativeSchemaOf(schema, "input");
  return needsDecoding(root) ? (json) => check(fromWire(json, root, root)) : check;
}

function formReader(payload: Payload<"form", StandardSchema>, refuse: Refuse): PartReader {
  const { content, streamedFile } = payload;
  const shape = formShapeOf(content, refuse);
  const checkTexts = pairChecker(content, shape, "form");
  const checkJson = jsonChecker(content);
  const mayBeAbsent = acceptsNothing(content);

  const checkMultipart = async (request: RouteRequest, chunks: AsyncIterator<Uint8Array>) => {
    const form = await tryReading(() => readMultipart(chunks, typeOf(request), shape, payload));
    if (!form.ok) return form;
    const fields = await checkTexts(form.value.pairs);
    if (streamedFile === undefined || !fields.ok) return fields;
    return fileOf(form.value, streamedFile, request as Upload).map((file) => ({
      ...(fields.value as object),
      [streamedFile]: file,
    }));
  };

  return (request) => {
    const type = typeOf(request);
    const isMultipart = essenceOf(type) === MULTIPART;
    if (request instanceof Upload && (isMultipart || streamedFile !== undefined)) {
      return afterOk(checkType(request, payload), () => checkMultipart(request, request.chunks));
    }
    return afterOk(bytesOf(request, payload), (bytes): AwaitableResult<unknown, DomainError> => {
      if (bytes.length === 0) return mayBeAbsent ? checkJson(undefined) : checkTexts([]);
      if (isMultipart) return checkMultipart(request, chunksIn(bytes));
      if (essenceOf(type) === JSON_TYPE) {
        return afterOk(readJsonBody(bytes, request.headers), checkJson);
      }
      const pairs = readTextBody(bytes, type).andThen((text) => readUrlEncoded(text, payload));
      return afterOk(pairs, checkTexts);
    });
  };
}

function fileOf({ streamed }: Form, field: string, upload: Upload) {
  if (streamed === undefined) {
    return err(
      new ValidationError([{ path: [field], message: "Expected a file", code: "invalid_type" }]),
    );
  }
  return ok({ name: streamed.name, type: streamed.type, stream: upload.stream(streamed.chunks) });
}

function bytesOf(
  request: RouteRequest,
  payload: Payload,
): AwaitableResult<Uint8Array, DomainError> {
  const check = (bytes: Uint8Array = new Uint8Array()) =>
    bytes.length === 0 ? ok(bytes) : checkType(request, payload).map(() => bytes);
  if (!(request instanceof Upload)) return check(request.body as Uint8Array | undefined);
  const reading = tryReading(async () => {
    const collector = new ByteCollector(Infinity);
    for (let read; !(read = await request.chunks.next()).done;) collector.add(read.value);
    return collector.bytes;
  });
  return afterOk(reading, check);
}

function checkType(request: RouteRequest, { types }: Payload): Result<void, DomainError> {
  if (isAmong(typeOf(request), types)) return ok();
  const advice = `The request body's Content-Type must be ${types.join(" or ")}`;
  return err(refusal("Request.UnsupportedMediaType", advice));
}

function typeOf({ headers }: RouteRequest): string {
  return String(headers["content-type"] ?? "application/octet-stream");
}
