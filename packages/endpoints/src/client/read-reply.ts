import { DependencyError, err, ok, type Result } from "@turnout/core";
import { trySync } from "@turnout/core/integration";
import { validateSync, type StandardSchema } from "@turnout/core/schema";
import { parseCookies } from "../contract/cookies.js";
import { repliesOf, type Endpoint } from "../contract/endpoint.js";
import { payloadOf, type KnownPayload } from "../contract/payload.js";
import { isRedirect, type ReplyDefinition } from "../contract/replies.js";
import { producesNothing } from "../schema/absence.js";
import { readHeaders } from "./read-headers.js";
import { replyShape } from "./reply-shape.js";

/** How the HTTP client is to read a success, and what is then made of it. */
export interface Reading {
  readonly options: Readonly<Record<string, unknown>>;
  /** The `Accept` header, when the HTTP client's own would not do. */
  readonly accept?: string | undefined;
  readonly read?: Reader | undefined;
}

type Read = Result<unknown, DependencyError>;
type Reader = (value: unknown) => Read;
type Misfit = (fault: string, cause?: unknown) => Result<never, DependencyError>;

interface Received {
  readonly value: unknown;
  readonly status: number;
  readonly headers: Headers;
}

interface RawEvent {
  readonly event: string;
  readonly data: string;
}

export function readingOf(endpoint: Endpoint): Reading {
  const { output, replies } = endpoint.definition;
  const misfit: Misfit = (fault, cause) =>
    err(new DependencyError(`The reply of ${endpoint.name} ${fault}`, { cause }));
  if (replies) return repliesReading(endpoint, misfit);
  if (!output) return { options: { as: "none" } };

  const payload = payloadOf(output);
  const accept = "~media" in output ? payload.types.join(", ") : undefined;
  if (payload.kind === "json")
    return { options: { as: "json", schema: replyShape(payload.content) }, accept };
  const read = payload.kind === "events" ? bodyReader(payload, misfit) : undefined;
  return { options: { as: payload.kind }, accept, read };
}

/** The status says which schema holds, so the body comes unread and is checked here. */
function repliesReading(endpoint: Endpoint, misfit: Misfit): Reading {
  const replies = repliesOf(endpoint);
  const payloads = replies.flatMap(([, { body }]) => (body ? payloadOf(body) : []));
  const streamed = payloads.find(({ kind }) => kind === "stream" || kind === "events");
  const readers = new Map(
    replies.map(([status, reply]) => [status, replyReader(status, reply, misfit)]),
  );
  return {
    options: {
      as: streamed?.kind ?? (payloads.length > 0 ? "bytes" : "none"),
      withResponse: true,
      redirect: replies.some(([status]) => isRedirect(status)) ? "manual" : undefined,
    },
    accept: [...new Set(payloads.flatMap(({ types }) => types))].join(", ") || undefined,
    read(given) {
      const received = given as Received;
      const read = readers.get(received.status)?.(received);
      if (!read?.ok) release(received.value);
      return read ?? misfit(`has the status ${received.status}, which its contract does not list`);
    },
  };
}

function replyReader(status: number, reply: ReplyDefinition, misfit: Misfit) {
  const readBody = reply.body && bodyReader(payloadOf(reply.body), misfit);
  const readDeclared = readHeaders(reply.headers, isRedirect(status));
  return ({ value, headers: sent }: Received): Read => {
    const headers = readDeclared(sent);
    if (!headers.ok)
      return misfit(`has a header that does not fit: ${headers.error.message}`, headers.error);
    if (!readBody) release(value);
    const cookies = reply.cookies && { cookies: cookiesIn(sent, Object.keys(reply.cookies)) };
    const body = readBody?.(value) ?? ok(undefined);
    return body.map((read) => ({ status, body: read, headers: headers.value, ...cookies }));
  };
}

function bodyReader(payload: KnownPayload, misfit: Misfit): Reader {
  const textOf = (bytes: unknown) => new TextDecoder().decode(bytes as Uint8Array);
  switch (payload.kind) {
    case "json": {
      const read = jsonReader(payload.content, misfit);
      return (bytes) => read(textOf(bytes));
    }
    case "text":
      return (bytes) => ok(textOf(bytes));
    case "events": {
      const schemas = Object.entries(payload.content);
      const readers = new Map(schemas.map(([name, schema]) => [name, dataReader(schema, misfit)]));
      return (events) =>
        ok(readEvents(events as AsyncIterable<Result<RawEvent, unknown>>, readers));
    }
    default:
      return (body) => ok(body);
  }
}

function jsonReader(schema: StandardSchema, misfit: Misfit): (text: string) => Read {
  const shape = replyShape(schema);
  return (text) => {
    const json = trySync((): unknown => (text === "" ? undefined : JSON.parse(text)));
    // The parser's error quotes the text.
    if (!json.ok) return misfit("is not JSON");
    const checked = validateSync(shape, json.value);
    return checked.ok
      ? checked
      : misfit(`does not fit its schema: ${checked.error.message}`, checked.error);
  };
}

/** An event must have data, so the server sends `null` for none. */
function dataReader(schema: StandardSchema, misfit: Misfit): (text: string) => Read {
  const read = jsonReader(schema, misfit);
  const mayBeAbsent = producesNothing(schema);
  return (text) => {
    const data = read(text);
    return !data.ok && mayBeAbsent && text === "null" ? ok(undefined) : data;
  };
}

/**
 * An event of an unknown name is passed over, so that a server can add one before its clients know
 * of it. This is no generator, because that could not be stopped while it waits.
 */
function readEvents(
  events: AsyncIterable<Result<RawEvent, unknown>>,
  readers: ReadonlyMap<string, (text: string) => Read>,
): AsyncIterableIterator<Result<unknown, unknown>> {
  const source = events[Symbol.asyncIterator]();
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      for (;;) {
        const step = await source.next();
        if (step.done || !step.value.ok) return step;
        const event = step.value.value;
        const data = readers.get(event.event)?.(event.data);
        if (data) return { done: false, value: data.map((read) => ({ ...event, data: read })) };
      }
    },
    async return() {
      await source.return?.();
      return { done: true, value: undefined };
    },
  };
}

function cookiesIn(headers: Headers, names: readonly string[]): Record<string, string> {
  const pairs = headers.getSetCookie().map((line) => line.replace(/;.*/s, ""));
  return Object.fromEntries(
    [...parseCookies(pairs.reverse())].filter(([name]) => names.includes(name)),
  );
}

/** Frees the connection behind a stream that the caller will not get. */
function release(body: unknown): void {
  if (typeof body !== "object" || body === null) return;
  const { cancel, [Symbol.asyncIterator]: iterate } = body as Partial<ReadableStream>;
  const stopped = cancel ? cancel.call(body) : iterate?.call(body).return?.();
  void Promise.allSettled([stopped]);
}
