import { ok } from "@turnout/core";
import { rawReply, type RawBody, type Reply } from "@turnout/core/http";
import { chunksOf, notify, release } from "@turnout/core/integration";
import type { Serve } from "../serve.js";
import { EventStream } from "./event-stream.js";
import type { OutputWriter } from "./output.js";
import { streamIn, type Stream } from "./streams.js";

/**
 * Owns each stream that a handler or a filter returns, from that moment on. The one in the final
 * reply passes to the adapter, and every other is closed.
 */
export function owningStreams(serve: Serve): Serve {
  return async (plan, request) => {
    const owner = new StreamOwner();
    let isAnswered = false;
    const writeOutput: OutputWriter = async (value, inner) => {
      owner.own(streamIn(value));
      try {
        const written = await plan.writeOutput(value, inner);
        if (written.ok) owner.own(streamIn(written.value));
        return written;
      } finally {
        // A timeout or a filter has answered without waiting for this value.
        if (isAnswered) owner.closeAll();
      }
    };
    try {
      const outcome = await serve({ ...plan, writeOutput }, request);
      return outcome.ok ? ok(owner.handOver(outcome.value)) : outcome;
    } finally {
      isAnswered = true;
      owner.closeAll();
    }
  };
}

class StreamOwner {
  readonly #seen = new Set<Stream>();
  #open = new Set<Stream>();

  own(stream: Stream | undefined): void {
    if (stream === undefined || this.#seen.has(stream)) return;
    if (stream instanceof EventStream) this.#open.delete(stream.source);
    this.#seen.add(stream);
    this.#open.add(stream);
    // Node ends the process for an error that has no listener. The first read still gets the error.
    (stream as { on?(event: "error", ignore: () => void): unknown }).on?.("error", () => {});
  }

  /** A filter's stream may be reading from the handler's, so the others are closed only with it. */
  handOver(reply: Reply): Reply {
    const sent = reply.value as Stream;
    if (!this.#open.delete(sent) || this.#open.size === 0) return reply;
    const others = this.#open;
    this.#open = new Set();
    const chunks = chunksOf(sent);
    const stop = () => {
      notify(() => chunks.stop());
      others.forEach(release);
      return Promise.resolve({ done: true });
    };
    const body = { [Symbol.asyncIterator]: () => ({ next: () => chunks.next(), return: stop }) };
    return rawReply(body as RawBody, reply);
  }

  closeAll(): void {
    this.#open.forEach(release);
    this.#open.clear();
  }
}
