import { notify } from "../base/notify.js";
import type { RequestFacts } from "../server/answer.js";
import type { Connection } from "../server/connection.js";
import { refusal } from "../server/refusal.js";
import { chunksOf } from "../server/stream.js";
import type { Route } from "./route.js";

type Source = Parameters<typeof chunksOf>[0];

/**
 * The body as unread chunks, if the route's `streamAboveBytes` asks for that. For `undefined` the
 * adapter reads the body as usual, which also gives the 413 for a stated length over the limit.
 */
export function streamBody(
  { streamAboveBytes = Infinity }: Route,
  maxBytes: number,
  headers: RequestFacts["headers"],
  source: Source,
  connection?: Connection,
): AsyncIterable<Uint8Array> | undefined {
  const size = Number(headers["content-length"] ?? maxBytes);
  if (!(size > streamAboveBytes && size <= maxBytes)) return undefined;

  const chunks = chunksOf(source);
  let isAnswered = false;
  connection?.once("close", () => {
    isAnswered = true;
    // A browser reads no response until it has sent everything, so the rest is read and dropped.
    notify(async () => {
      while (!(await chunks.next()).done);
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
