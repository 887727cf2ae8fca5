import { Readable } from "node:stream";
import type { Dispatcher } from "undici";
import { encodeForm, isStream } from "../request/body.js";
import { HTTP_TOKEN } from "../request/headers.js";
import type { Exchange, Incoming, Outgoing } from "../transport/transport.js";
import { ChunkQueue } from "./chunk-queue.js";
import { decompress } from "./decompress.js";
import { Handler, type Controller, type ResponseHeaders } from "./handler.js";

/** undici's default timeout for a response's headers, and for each chunk of its body. */
const UNDICI_TIMEOUT_MS = 300_000;

/** One request, as both the client's `Exchange` and undici's handler for it. */
export class UndiciExchange extends Handler implements Exchange {
  readonly response: Promise<Incoming>;
  readonly #chunks = new ChunkQueue();
  #resolve!: (response: Incoming) => void;
  #reject!: (error: unknown) => void;
  #controller: Controller | undefined;
  #abortReason: Error | undefined;
  #hasEnded = false;

  constructor(dispatcher: Dispatcher, request: Outgoing, timeoutMs: number) {
    super();
    this.response = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    const dispatch = (encoded: Outgoing) =>
      dispatcher.dispatch(dispatchOptions(encoded, timeoutMs), this);
    if (typeof request.body === "object" && request.body instanceof FormData) {
      encodeForm(request).then(dispatch).catch(this.#reject);
    } else {
      dispatch(request);
    }
  }

  abort(): void {
    if (this.#hasEnded) return;
    this.#abortReason = new Error("The exchange was given up");
    this.#controller?.abort(this.#abortReason);
    this.onResponseError(this.#controller, this.#abortReason);
  }

  onRequestStart(controller: Controller): void {
    this.#controller = controller;
    // A request that is waiting for a connection has no controller to abort it with until now.
    if (this.#abortReason) controller.abort(this.#abortReason);
  }

  onResponseStart(
    _controller: Controller,
    status: number,
    headers: ResponseHeaders,
    statusText = "",
  ): void {
    if (status < 200) return;
    const header = (name: string) => {
      const value = headers[name];
      return Array.isArray(value) ? value.join(", ") : value;
    };
    const coding = header("content-encoding");
    const read = () => this.#chunks.take();
    this.#resolve({
      status,
      statusText,
      header,
      allHeaders: () => toHeaders(headers),
      read: coding === undefined ? read : decompress(read, coding),
      takeWhole: coding === undefined ? () => this.#chunks.takeWhole() : undefined,
    });
  }

  onResponseData(controller: Controller, chunk: Buffer): void {
    this.#chunks.add(chunk, controller);
  }

  onResponseEnd(): void {
    this.#hasEnded = true;
    this.#chunks.end();
  }

  onResponseError(_controller: Controller | undefined, error: Error): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#reject(error);
    this.#chunks.end(error);
  }
}

function dispatchOptions(
  { method, url, headers, body }: Outgoing,
  timeoutMs: number,
): Dispatcher.DispatchOptions {
  return {
    origin: url.origin,
    path: url.pathname + url.search,
    method,
    headers: {
      "user-agent": "node",
      // A range counts bytes of the compressed body, which could not be decompressed alone.
      "accept-encoding": headers.range === undefined ? "br, gzip, deflate" : "identity",
      ...headers,
    },
    // undici takes a Blob, though its types do not say so.
    body: isStream(body) ? Readable.fromWeb(body) : ((body as string | Uint8Array) ?? null),
    // A dispatcher of the user's keeps its own limits, but for a call that asks for more than those.
    ...(timeoutMs > UNDICI_TIMEOUT_MS && { headersTimeout: 0, bodyTimeout: 0 }),
  };
}

function toHeaders(received: ResponseHeaders): Headers {
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(received)) {
    // undici 6 lets a name with a space through, which nobody could ask a `Headers` for.
    if (!HTTP_TOKEN.test(name)) continue;
    for (const value of [values].flat()) headers.append(name, asBytes(value));
  }
  return headers;
}

/** A `Headers` holds a byte to a character, and some versions of undici 7 have decoded UTF-8. */
function asBytes(value: string): string {
  return /[\u0100-\uffff]/.test(value) ? Buffer.from(value).toString("latin1") : value;
}
