import { Refusal } from "../errors/refusal.js";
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

export function isStream(body: unknown): body is ReadableStream<Uint8Array> {
  return typeof body === "object" && body instanceof ReadableStream;
}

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
    const advice = "It may hold a BigInt or a cycle: convert it, or give a writeJson that can";
    throw new Refusal("body", `json could not be written. ${advice}`, { cause });
  }
  if (typeof text === "string") return text;
  throw new Refusal("body", "writeJson must return a string");
}

/** Narrows a body to the forms that transports take, and gives it the type that fetch would. */
export function rawBody(body: RequestBody, headers: HeaderMap): OutgoingBody {
  if (typeof body === "string") {
    headers["content-type"] ??= "text/plain;charset=UTF-8";
    return body;
  }
  if (body instanceof URLSearchParams) {
    headers["content-type"] ??= "application/x-www-form-urlencoded;charset=UTF-8";
    return body.toString();
  }
  if (body instanceof Blob) {
    if (body.type) headers["content-type"] ??= body.type;
    return body;
  }
  if (body instanceof ArrayBuffer) return new Uint8Array(body);
  if (ArrayBuffer.isView(body))
    return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  if (isForm(body)) {
    // Only the encoder knows the boundary that the type has to name.
    delete headers["content-type"];
    return copyForm(body);
  }
  if (isStream(body)) {
    if (!body.locked) return body;
    throw new Refusal("body", "The body's stream is already being read. Give each call a new one");
  }
  if (typeof body === "object" && Symbol.asyncIterator in body) return streamOf(body);
  throw new Refusal("body", "body must be text, bytes, a form or a stream. Send a value as json");
}

/** The same request with its form as multipart bytes. */
export async function encodeForm(request: Outgoing): Promise<Outgoing> {
  const encoded = new Response(request.body);
  const headers = { ...request.headers, ...Object.fromEntries(encoded.headers) };
  return { ...request, headers, body: new Uint8Array(await encoded.arrayBuffer()) };
}

/** By its tag, because the undici package has a FormData class of its own. */
function isForm(body: unknown): body is FormData {
  return Object.prototype.toString.call(body) === "[object FormData]";
}

function copyForm(form: FormData): FormData {
  const copy = new FormData();
  for (const [name, value] of form) copy.append(name, value);
  return copy;
}

function streamOf(chunks: AsyncIterable<Uint8Array | string>): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  const encoder = new TextEncoder();
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const next = await iterator.next();
        if (next.done) controller.close();
        else
          controller.enqueue(
            typeof next.value === "string" ? encoder.encode(next.value) : next.value,
          );
      },
      cancel: async () => void (await iterator.return?.()),
    },
    { highWaterMark: 0 },
  );
}
