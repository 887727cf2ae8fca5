import { BadInput } from "../errors/bad-input.js";
import type { Outgoing, OutgoingBody } from "../transport/transport.js";
import type { HeaderMap } from "./headers.js";

/** What `body` takes. A stream or an async iterable can be sent only once, so it is never retried. */
export type RequestBody =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | FormData
  | URLSearchParams
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array | string>;

export function jsonBody(
  value: unknown,
  write: (value: unknown) => string,
  headers: HeaderMap,
): string {
  headers["content-type"] ??= "application/json";
  let text;
  try {
    text = write(value);
  } catch (cause) {
    if (cause instanceof BadInput) throw cause;
    const advice = "It may hold a BigInt or a cycle: convert it, or give a writeJson that can";
    throw new BadInput("body", `json could not be written. ${advice}`, { cause });
  }
  if (typeof text === "string") return text;
  throw new BadInput("body", "writeJson must return a string");
}

export function formBody(encoded: string, headers: HeaderMap): string {
  headers["content-type"] ??= "application/x-www-form-urlencoded;charset=UTF-8";
  return encoded;
}

/**
 * Narrows a body that is in memory to the forms that transports take, and gives it the type that
 * fetch would. Any other body gives `undefined`.
 */
export function rawBody(body: RequestBody, headers: HeaderMap): OutgoingBody | undefined {
  if (typeof body === "string") {
    headers["content-type"] ??= "text/plain;charset=UTF-8";
    return body;
  }
  if (body instanceof URLSearchParams) return formBody(body.toString(), headers);
  if (body instanceof Blob) {
    if (body.type) headers["content-type"] ??= body.type;
    return body;
  }
  if (body instanceof ArrayBuffer) return new Uint8Array(body);
  if (ArrayBuffer.isView(body))
    return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  // A form of the form-data package has the tag, and no entries to copy.
  if (!isForm(body) || !(Symbol.iterator in body)) return undefined;
  // Only the encoder knows the boundary that the type has to name.
  delete headers["content-type"];
  return copyForm(body);
}

/** The same request with its form, if it has one, as multipart bytes. */
export async function encodeForm(request: Outgoing): Promise<Outgoing> {
  if (!isForm(request.body)) return request;
  const encoded = new Response(request.body);
  const headers = { ...request.headers, ...Object.fromEntries(encoded.headers) };
  return { ...request, headers, body: new Uint8Array(await encoded.arrayBuffer()) };
}

export function isStream(body: unknown): body is ReadableStream<Uint8Array> {
  // React Native has no such class.
  return (
    typeof body === "object" &&
    typeof ReadableStream === "function" &&
    body instanceof ReadableStream
  );
}

/** By its tag, because the undici package has a FormData class of its own. */
export function isForm(body: unknown): body is FormData {
  return Object.prototype.toString.call(body) === "[object FormData]";
}

function copyForm(form: FormData): FormData {
  const copy = new FormData();
  for (const [name, value] of form) copy.append(name, value);
  return copy;
}
