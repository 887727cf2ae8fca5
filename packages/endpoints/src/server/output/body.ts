import { ok, type AwaitableResult, type UnexpectedError } from "@turnout/core";
import { rawReply, reply, type RawBody, type Reply, type ReplyHeaders } from "@turnout/core/http";
import { plainReply } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import { isBlob } from "../../contract/media.js";
import { isAmong, isRange, JSON_TYPE, payloadOf, type Payload } from "../../contract/payload.js";
import { afterOk } from "../../eventually.js";
import type { Refuse } from "../../refuse.js";
import { checkerOf } from "../../schema/checker.js";
import { zodTraitsOf } from "../../schema/zod-traits.js";
import { EventStream } from "./event-stream.js";
import { jsonEncoder } from "./json.js";
import { blamingServer } from "./misfit.js";
import { streamOfBlob } from "./range.js";

/** Checks a value, and makes the reply that sends it. */
export type BodyWriter = (
  value: unknown,
  status: number,
  headers: ReplyHeaders | undefined,
  emptyStatus?: number,
) => AwaitableResult<Reply, UnexpectedError>;

const EVENT_HEADERS: ReplyHeaders = {
  "content-type": "text/event-stream",
  // Compressors and nginx would otherwise hold events back.
  "cache-control": "no-cache, no-transform",
  "x-accel-buffering": "no",
};

/** Whether the handler's value is the very body, so that it may come in a `rawReply`. */
export function isRaw(body: StandardSchema | undefined): boolean {
  return body !== undefined && !/^(json|events)$/.test(payloadOf(body).kind);
}

export function bodyWriter(
  body: StandardSchema | undefined,
  subject: string,
  refuse: Refuse,
  isFiltered: boolean,
): BodyWriter {
  if (body === undefined)
    return (_value, status, headers) => ok(reply(undefined, { status, headers }));
  const payload = payloadOf(body);
  if (payload.kind === "json") return jsonWriter(payload, subject, refuse, isFiltered);

  const check = blamingServer(checkerOf(body), subject);
  const write =
    payload.kind === "events"
      ? eventsWriter(payload, subject, refuse)
      : rawWriter(payload, subject);
  return (value, status, given = {}) =>
    afterOk(check(value), () => {
      const [sent, headers] = write(value, given);
      return ok(rawReply(sent, { status, headers }));
    });
}

function jsonWriter(
  { content, types: [type] }: Payload<"json", StandardSchema>,
  subject: string,
  refuse: Refuse,
  isFiltered: boolean,
): BodyWriter {
  // A filter gets the reply, and may put anything into its value.
  const replyWith = !isFiltered && zodTraitsOf(content)?.givesPlainData ? plainReply : reply;
  const encode = blamingServer(jsonEncoder(content, "its output", refuse), subject);
  return (value, status, headers, emptyStatus = status) =>
    afterOk(encode(value), (json): AwaitableResult<Reply, never> => {
      if (json === undefined) return ok(reply(json, { status: emptyStatus, headers }));
      const typed = type === JSON_TYPE ? headers : { "content-type": type, ...headers };
      return ok(replyWith(json, { status, headers: typed }));
    });
}

type RawWriter = (value: unknown, headers: ReplyHeaders) => [RawBody, ReplyHeaders];

function eventsWriter(
  { content, keepAliveMs }: Payload<"events", Readonly<Record<string, StandardSchema>>>,
  subject: string,
  refuse: Refuse,
): RawWriter {
  const encoders = new Map(
    Object.entries(content).map(([name, schema]) => [
      name,
      blamingServer(
        jsonEncoder(schema, `its event ${name}`, refuse),
        `${subject}, in the event ${name},`,
      ),
    ]),
  );
  return (source, headers) => [
    new EventStream(source as AsyncIterable<unknown>, encoders, keepAliveMs),
    { ...EVENT_HEADERS, ...headers },
  ];
}

function rawWriter({ kind, types }: Payload, subject: string): RawWriter {
  const usual =
    types.find((type) => !isRange(type)) ??
    (kind === "text" ? "text/plain" : "application/octet-stream");
  return (value, given) => {
    const blob = isBlob(value) ? value : undefined;
    // An upload names its own type, which is believed only as far as the contract allows.
    const own = blob?.type && isAmong(blob.type, types) ? blob.type : usual;
    const type = String(given["content-type"] ?? own);
    if (!isAmong(type, types)) {
      throw new TypeError(
        `${subject} must be ${types.join(" or ")}. Give a Blob of such a type, or a reply with that content-type`,
      );
    }
    const headers = {
      "x-content-type-options": "nosniff",
      ...(blob && blobHeaders(blob)),
      ...given,
      "content-type": kind === "text" && !/charset=/i.test(type) ? `${type}; charset=utf-8` : type,
    };
    return [blob ? streamOfBlob(blob) : (value as RawBody), headers];
  };
}

/** A `File` is a download under its name, which stays text: RFC 6266, section 4.3. */
function blobHeaders({ size, name }: Blob & { readonly name?: string }): ReplyHeaders {
  const length = { "content-length": String(size) };
  if (!name) return length;
  const plain = name.replace(/[^ -~]|["\\%/]/gu, "_");
  const exact = Array.from(new TextEncoder().encode(name.replace(/[\\/]/g, "_")), escapeByte).join(
    "",
  );
  return {
    ...length,
    "content-disposition": `attachment; filename="${plain}"; filename*=UTF-8''${exact}`,
  };
}

function escapeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  return /[\w.-]/.test(character)
    ? character
    : `%${byte.toString(16).padStart(2, "0").toUpperCase()}`;
}
