import { notify } from "../base/notify.js";
import type { RequestFacts } from "../server/answer.js";
import type { Connection } from "../server/connection.js";
import { refusal } from "../server/refusal.js";
import { chunksOf } from "../server/stream.js";
import type { Route } from "./route.js";

type Source = Parameters<typeof chunksOf>[0];

interface NodeStream {
  pause?(): { on(event: "error", ignore: () => void): unknown };
}

/** How much more than its limit a sender may send, unread, before it is disconnected. */
const DRAIN_MARGIN_BYTES = 16 * 1024 * 1024;

/**
 * The body as unread chunks, if the route has `streamsBody`. For `undefined` the
 * adapter reads the body as usual, which also gives the 413 for a stated length over the limit.
 */
export function streamBody(
  route: Route,
  maxBytes: number,
  headers: RequestFacts["headers"],
  source: Source,
  connection?: Connection,
): AsyncIterable<Uint8Array> | undefined {
  const size = Number(headers["content-length"] ?? maxBytes);
  if (!(route.streamsBody && size > 0 && size <= maxBytes)) return undefined;
  // Until the first read, a flowing stream would lose chunks, and an error would end the process.
  (source as NodeStream).pause?.().on("error", () => {});

  const chunks = chunksOf(source);
  let isAnswered = false;
  connection?.once("close", () => {
    isAnswered = true;
    // A browser reads no response until it has sent everything, so the rest is read and dropped.
    notify(async () => {
      for (let room = maxBytes + DRAIN_MARGIN_BYTES; room >= 0;) {
        const read = await chunks.next();
        if (read.done) return;
        room -= (read.value as Uint8Array).length;
      }
      await chunks.stop();
    });
  });

  /* eslint-disable @turnout/no-thrown-domain-error, @typescript-eslint/only-throw-error -- a stream has no other way to fail */
  return (async function* () {
    for (let received = 0; ;) {
      const read = await chunks.next().catch(() => undefined);
      if (read === undefined || isAnswered) throw refusal("Request.Incomplete");
      if (read.done) return;
      const chunk = read.value as Uint8Array;
      received += chunk.length;
      if (received > maxBytes) throw refusal("Request.TooLarge");
      yield chunk;
    }
  })();
}
