import { messageOf } from "@turnout/core/integration";
import { BadInput } from "../errors/bad-input.js";
import { isStream } from "./body.js";

type Source = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

const startedSources = new WeakSet<Source>();

/** A streamed body whose own errors are kept apart from network errors. Unread until sent. */
export function uploadStream(source: Source): ReadableStream<Uint8Array> {
  if (startedSources.has(source) || (isStream(source) && source.locked)) {
    throw new BadInput("body", "The body's stream has already been read. Give each call a new one");
  }
  // A Node stream that fails before it is read, on a missing file say, would crash the process.
  (source as { on?: (event: string, listener: () => void) => void }).on?.("error", () => {});

  const chunks = chunksOf(source);
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      cancel: async () => void (await chunks.return()),
    },
    { highWaterMark: 0 },
  );
}

async function* chunksOf(source: Source): AsyncGenerator<Uint8Array, void> {
  startedSources.add(source);
  const encoder = new TextEncoder();
  try {
    for await (const chunk of source) {
      if (typeof chunk === "string") yield encoder.encode(chunk);
      else if (ArrayBuffer.isView(chunk)) yield chunk;
      else throw new TypeError("A chunk must be a Uint8Array or a string");
    }
  } catch (cause) {
    throw new BadInput("body", `The body's stream failed: ${messageOf(cause)}`, { cause });
  }
}
