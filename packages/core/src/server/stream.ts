import { notify } from "../base/notify.js";
import type { RawBody } from "../http/serving/reply.js";

/** A body that arrives in chunks. */
export type Source = Exclude<RawBody, string | Uint8Array>;

interface Chunks {
  next(): Promise<{ readonly done?: boolean | undefined; readonly value?: unknown }>;
  stop(): unknown;
}

export function isSource(body: RawBody | undefined): body is Source {
  return typeof body === "object" && !ArrayBuffer.isView(body);
}

/** Frees whatever is behind a body that will not be sent. */
export function release(body: RawBody | undefined): void {
  if (isSource(body)) notify(() => chunksOf(body).stop());
}

/**
 * Waits for a source's first chunk, so that one that fails at once, such as a missing file, rejects
 * while a problem can still be sent. A later failure goes to `onFailure`, and ends the stream with
 * whatever that throws. An abort stops the source, and is no failure.
 */
export async function openStream(
  source: Source,
  signal: AbortSignal | undefined,
  onFailure: (error: unknown) => void,
): Promise<ReadableStream<Uint8Array>> {
  const chunks = chunksOf(source);
  let isStopped = false;
  const stop = () => {
    signal?.removeEventListener("abort", stop);
    if (!isStopped) notify(() => chunks.stop());
    isStopped = true;
  };
  const read = async () => {
    try {
      const chunk = await readChunk(chunks);
      if (chunk === undefined) stop();
      return chunk;
    } catch (error) {
      if (isStopped) return undefined;
      stop();
      throw error;
    }
  };
  if (signal?.aborted) stop();
  else signal?.addEventListener("abort", stop);

  const first = await read();
  let isCancelled = false;
  const pass = (controller: ReadableStreamDefaultController<Uint8Array>, chunk?: Uint8Array) => {
    if (isCancelled) return;
    if (chunk === undefined) controller.close();
    else controller.enqueue(chunk);
  };
  return new ReadableStream<Uint8Array>(
    {
      start: (controller) => pass(controller, first),
      pull: async (controller) =>
        pass(controller, await read().catch((error: unknown) => void onFailure(error))),
      cancel() {
        isCancelled = true;
        stop();
      },
    },
    { highWaterMark: 0 },
  );
}

async function readChunk(chunks: Chunks): Promise<Uint8Array | undefined> {
  const { done, value } = await chunks.next();
  if (done) return undefined;
  if (typeof value === "string") return new TextEncoder().encode(value);
  if (ArrayBuffer.isView(value)) return value as Uint8Array;
  throw new TypeError(`A streamed body must yield text or bytes, but yielded ${typeof value}`);
}

/** One way to read and to close a web stream, a Node stream and any other async iterable. */
export function chunksOf(source: ReadableStream<unknown> | AsyncIterable<unknown>): Chunks {
  if ("getReader" in source) {
    const reader = source.getReader();
    return { next: () => reader.read(), stop: () => reader.cancel() };
  }
  const iterator = source[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    stop() {
      // A Node stream's iterator cannot end it before the first read, or during one.
      const stream = source as {
        destroy?(): unknown;
        on?(event: "error", ignore: () => void): unknown;
      };
      stream.on?.("error", () => {});
      stream.destroy?.();
      return iterator.return?.();
    },
  };
}
