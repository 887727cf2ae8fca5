import { notify } from "../base/notify.js";
import type { RawBody } from "../http/serving/reply.js";

/** A body that arrives in chunks. */
export type Source = Exclude<RawBody, string | Uint8Array>;

interface Chunks {
  next(): Promise<{ readonly done?: boolean | undefined; readonly value?: unknown }>;
  stop(): unknown;
}

export function isSource(body: unknown): body is Source {
  return typeof body === "object" && !ArrayBuffer.isView(body);
}

/** Frees whatever is behind a body that will not be sent. */
export function release(body: unknown): void {
  if (isSource(body)) notify(() => chunksOf(body).stop());
}

/** What to do when a stream stops before its source has ended. */
export interface StreamListeners {
  /** The source failed, or the signal aborted. The stream ends with whatever this throws. */
  readonly onBreak: (error: unknown) => unknown;
  /** The stream's reader cancelled it. */
  readonly onCancel?: (() => void) | undefined;
}

/**
 * Takes a source over, and closes it once, however it ends. It waits for the first chunk, so that a
 * source that fails at once, such as a missing file, rejects while a problem can still be sent.
 */
export async function openStream(
  source: Source,
  signal: AbortSignal | undefined,
  { onBreak, onCancel }: StreamListeners,
): Promise<ReadableStream<Uint8Array>> {
  const chunks = chunksOf(source);
  let closing: Promise<unknown> | undefined;
  let interrupt: ((reason: unknown) => void) | undefined;
  const close = () => {
    signal?.removeEventListener("abort", onAbort);
    return (closing ??= Promise.allSettled([(async () => await chunks.stop())()]));
  };
  const onAbort = () => {
    interrupt?.(signal?.reason);
    void close();
  };
  signal?.addEventListener("abort", onAbort);

  const read = async () => {
    let chunk: Uint8Array | undefined;
    try {
      signal?.throwIfAborted();
      // An abort does not wait for a source that is stuck.
      return (chunk = await new Promise((resolve, reject) => {
        interrupt = reject;
        readChunk(chunks).then(resolve, reject);
      }));
    } finally {
      if (chunk === undefined) void close();
    }
  };

  const first = await read();
  let isCancelled = false;
  const pass = (controller: ReadableStreamDefaultController<Uint8Array>, chunk?: Uint8Array) => {
    if (isCancelled) return;
    if (chunk === undefined) controller.close();
    else controller.enqueue(chunk);
  };
  const fail = async (error: unknown) => {
    if (!isCancelled) await onBreak(error);
    return undefined;
  };
  return new ReadableStream<Uint8Array>(
    {
      start: (controller) => pass(controller, first),
      pull: async (controller) => pass(controller, await read().catch(fail)),
      // workerd drops the request's work as soon as this returns, so it waits for the source.
      async cancel() {
        isCancelled = true;
        const closed = close();
        onCancel?.();
        await closed;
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
