import { err, ok, type DomainError, type Result } from "@turnout/core";
import { rawReply, type RawBody, type Reply, type RouteRequest } from "@turnout/core/http";
import { refusal } from "@turnout/core/integration";
import { afterOk } from "../../eventually.js";
import type { Serve } from "../serve.js";

const blobs = /* @__PURE__ */ new WeakMap<object, Blob>();

/** The stream that sends a `Blob`. It opens the blob, which may be a file, only when it is read. */
export function streamOfBlob(blob: Blob): ReadableStream<Uint8Array> {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  const stream = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        reader ??= (blob.stream() as ReadableStream<Uint8Array>).getReader();
        const read = await reader.read();
        if (read.done) controller.close();
        else controller.enqueue(read.value);
      },
      cancel: () => reader?.cancel(),
    },
    { highWaterMark: 0 },
  );
  blobs.set(stream, blob);
  return stream;
}

/** Answers `Range` for bytes and blobs (RFC 9110, section 14), once the reply has its `ETag`. */
export function servingRanges(serve: Serve): Serve {
  return (plan, request) => afterOk(serve(plan, request), (reply) => withRange(reply, request));
}

function withRange(reply: Reply, request: RouteRequest): Result<Reply, DomainError> {
  const { status, value } = reply;
  const whole = value instanceof Uint8Array ? value : blobs.get(value as object);
  const headers = { "accept-ranges": "bytes", ...reply.headers };
  if (!whole || status !== 200 || headers["accept-ranges"] !== "bytes") return ok(reply);

  const size = whole instanceof Uint8Array ? whole.length : whole.size;
  const isWanted = request.method === "GET" && isUnchanged(reply, request.headers["if-range"]);
  const range = isWanted ? parseRange(String(request.headers.range), size) : undefined;
  if (range === undefined) return ok(rawReply(value as RawBody, { status, headers }));
  const [start, end] = range;
  if (start >= size) {
    return err(
      refusal("Request.RangeNotSatisfiable", undefined, { "content-range": `bytes */${size}` }),
    );
  }
  const part =
    whole instanceof Uint8Array
      ? whole.subarray(start, end)
      : streamOfBlob(whole.slice(start, end));
  const about = {
    "content-range": `bytes ${start}-${end - 1}/${size}`,
    "content-length": String(end - start),
  };
  return ok(rawReply(part, { status: 206, headers: { ...headers, ...about } }));
}

/** `end` is exclusive. Several ranges, like a header that cannot be read, give `undefined`. */
function parseRange(header: string, size: number): [start: number, end: number] | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? [];
  if (!first) return last && size > 0 ? [Math.max(size - Number(last), 0), size] : undefined;
  const end = last ? Number(last) + 1 : Infinity;
  return end > Number(first) ? [Number(first), Math.min(end, size)] : undefined;
}

/** A weak `ETag` never matches, since the bytes may differ. */
function isUnchanged({ headers }: Reply, condition: string | string[] | undefined): boolean {
  if (condition === undefined) return true;
  return (
    condition === (String(condition).startsWith('"') ? headers.etag : headers["last-modified"])
  );
}
