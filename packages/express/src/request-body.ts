import type { RefusalReason } from "@turnout/core/integration";
import type { Request } from "express";

/** Goes by the headers, since `req.body` is `{}` without a body in Express 4. */
export function hasBody({ method, headers }: Request): boolean {
  if (method === "GET" || method === "HEAD") return false;
  return headers["transfer-encoding"] !== undefined || Number(headers["content-length"]) > 0;
}

/** Whether a parser has taken the body. */
export function wasRead(request: Request): boolean {
  return request.readableDidRead || request.readableEnded;
}

/** The body's bytes, or the reason to turn the request away. */
export function readBytes(request: Request, maxBytes: number): Promise<Buffer | RefusalReason> {
  return new Promise((resolve) => {
    if (Number(request.headers["content-length"]) > maxBytes) return resolve("Request.TooLarge");
    if (request.destroyed) return resolve("Request.Incomplete");
    // One growing buffer: a list would let a sender of tiny chunks take far more than the limit.
    let bytes: Buffer = Buffer.alloc(0);
    let length = 0;
    const onData = (chunk: Buffer) => {
      const end = length + chunk.length;
      if (end > maxBytes) {
        request.off("data", onData);
        return resolve("Request.TooLarge");
      }
      if (length === 0) bytes = chunk;
      else {
        if (end > bytes.length) bytes = Buffer.concat([bytes], Math.min(end * 2, maxBytes));
        chunk.copy(bytes, length);
      }
      length = end;
    };
    request.on("data", onData);
    request.once("end", () => resolve(bytes.subarray(0, length)));
    request.once("close", () => resolve("Request.Incomplete"));
    request.resume();
  });
}
