import { isReply } from "@turnout/core/http";
import { isOption } from "@turnout/core/integration";

/** A web stream, a Node stream or any other async iterable. */
export type Stream = ReadableStream<unknown> | AsyncIterable<unknown>;

/** The stream in what a handler or a filter returned, if there is one. */
export function streamIn(value: unknown): Stream | undefined {
  if (isOption(value)) return value.some ? streamIn(value.value) : undefined;
  if (isReply(value)) return streamIn(value.value);
  // With `replies`, a handler gives `{ status, body }`.
  return [value, (value as { body?: unknown } | undefined)?.body].find(isStream);
}

function isStream(value: unknown): value is Stream {
  return Symbol.asyncIterator in Object(value) || "getReader" in Object(value);
}
