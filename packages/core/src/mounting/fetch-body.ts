import type { DomainError } from "../errors/domain-error.js";
import { err, ok } from "../outcomes/result-runtime.js";
import type { Result } from "../outcomes/result.js";
import { refusal } from "../server/refusal.js";
import { ByteCollector } from "./byte-collector.js";

/** The body of a web request, or the reason to turn it away. */
export async function readBytes(
  request: Request,
  maxBytes: number,
): Promise<Result<Uint8Array, DomainError>> {
  if (request.bodyUsed) {
    throw new TypeError(
      "The request's body was read before it reached the fetch handler. " +
        "Have that middleware read request.clone() instead",
    );
  }
  const tooLarge = () => err(refusal("Request.TooLarge"));
  const size = Number(request.headers.get("content-length"));
  if (size > maxBytes) return tooLarge();
  const collector = new ByteCollector(maxBytes, size);
  const reader: ReadableStreamDefaultReader<Uint8Array> | undefined = request.body?.getReader();
  if (reader === undefined) return ok(collector.bytes);
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      if (!collector.add(read.value)) return tooLarge();
    }
    return ok(collector.bytes);
  } catch {
    return err(refusal("Request.Incomplete"));
  } finally {
    // Not cancelled: some servers would then close the connection before the 413 is sent.
    reader.releaseLock();
  }
}
