import { notify } from "@turnout/core/integration";
import { encodeForm, isStream } from "../request/body.js";
import { pageUrl } from "../request/url.js";
import type { Exchange, Incoming, Outgoing, Progress } from "../transport/transport.js";

/** The progress of an upload or a download. A retry or a redirect starts again from 0. */
export interface Transferred {
  /** The bytes so far. A download's are counted after decompression. */
  readonly bytes: number;
  /** `undefined` when the size is not known ahead, as for a stream or a compressed response. */
  readonly totalBytes: number | undefined;
}

/** The options of `trackProgress`. */
export interface ProgressListeners {
  /** Called as the transport takes the request's body. In a browser, once, when it has been sent. */
  readonly onUpload?: ((progress: Transferred) => void) | undefined;
  /** Called as the body of a success is read. */
  readonly onDownload?: ((progress: Transferred) => void) | undefined;
}

type Listener = (progress: Transferred) => void;

const CHUNK_BYTES = 64 * 1024;

/**
 * Makes a call's `progress` option. It throws on a bad listener.
 *
 * @example
 * await api.put("/videos/7", {
 *   body: file,
 *   progress: trackProgress({ onUpload: ({ bytes, totalBytes }) => show(bytes, totalBytes) }),
 * });
 */
export function trackProgress(listeners: ProgressListeners): Progress {
  for (const [name, listener] of Object.entries(listeners) as [string, unknown][]) {
    if (!/^on(Up|Down)load$/.test(name) || !/^(function|undefined)$/.test(typeof listener)) {
      throw new TypeError(
        `trackProgress takes the functions onUpload and onDownload, and got ${name}`,
      );
    }
  }
  const { onUpload, onDownload } = listeners;
  return {
    "~progress": true,
    watch: (send) => (request, options) => {
      let exchange: Exchange | undefined;
      let isAborted = false;
      const start = (outgoing: Outgoing) => {
        if (isAborted) throw new Error("The exchange was given up");
        return (exchange = send(outgoing, options)).response;
      };
      const sent =
        onUpload && request.body !== undefined
          ? upload(request, start, guard(onUpload))
          : start(request);
      return {
        response: onDownload
          ? sent.then((response) => download(response, guard(onDownload)))
          : sent,
        abort() {
          isAborted = true;
          exchange?.abort();
        },
      };
    },
  };
}

async function upload(
  original: Outgoing,
  start: (request: Outgoing) => Promise<Incoming>,
  listener: Listener,
): Promise<Incoming> {
  const request = await encodeForm(original);
  const { body, headers } = request;
  if (isStream(body)) {
    return start({
      ...request,
      body: counted(body, counter(listener, lengthOf(headers["content-length"]))),
    });
  }
  const blob = body instanceof Blob ? body : new Blob([body as string]);
  const count = counter(listener, blob.size);
  // React Native and most browsers cannot send a stream, which is the only way to see how far a body has come.
  if (pageUrl() !== undefined || !blob.stream || blob.size === 0) {
    const response = await start(request);
    count(blob.size);
    return response;
  }
  return start({
    ...request,
    headers: { ...headers, "content-length": String(blob.size) },
    body: counted(blob.stream(), count),
  });
}

/** The same bytes in small chunks, each counted only when it is asked for. */
function counted(
  source: ReadableStream<Uint8Array>,
  count: (bytes: number) => void,
): ReadableStream<Uint8Array> {
  const reader = source.getReader();
  let rest: Uint8Array | undefined = new Uint8Array();
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        while (rest?.length === 0) rest = (await reader.read()).value;
        if (rest === undefined) return controller.close();
        const chunk = rest.subarray(0, CHUNK_BYTES);
        rest = rest.subarray(chunk.length);
        controller.enqueue(chunk);
        count(chunk.length);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

function download(response: Incoming, listener: Listener): Incoming {
  if (response.status >= 300) return response;
  const isCompressed = (response.header("content-encoding") ?? "identity") !== "identity";
  const totalBytes = isCompressed ? undefined : lengthOf(response.header("content-length"));
  const count = counter(listener, totalBytes);
  const read = async () => {
    const chunk = await response.read();
    if (chunk) count(chunk.length);
    return chunk;
  };
  return { ...response, read, takeWhole: undefined };
}

function counter(listener: Listener, totalBytes: number | undefined): (bytes: number) => void {
  let bytes = 0;
  return (more) => listener({ bytes: (bytes += more), totalBytes });
}

function lengthOf(header = ""): number | undefined {
  return /^\d+$/.test(header) ? Number(header) : undefined;
}

/** A listener's throw must not pass for a failure of the network, and be retried. */
function guard(listener: Listener): Listener {
  return (progress) => notify(listener, progress);
}
