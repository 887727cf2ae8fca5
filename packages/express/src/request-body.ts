import { ByteCollector, type RefusalReason } from "@turnout/core/integration";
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
    const size = Number(request.headers["content-length"]);
    if (size > maxBytes) return resolve("Request.TooLarge");
    if (request.destroyed) return resolve("Request.Incomplete");
    const collector = new ByteCollector(maxBytes, size);
    const onData = (chunk: Buffer) => {
      if (collector.add(chunk)) return;
      request.off("data", onData);
      resolve("Request.TooLarge");
    };
    request.on("data", onData);
    request.once("end", () => {
      const { buffer, byteOffset, length } = collector.bytes;
      resolve(Buffer.from(buffer, byteOffset, length));
    });
    request.once("close", () => resolve("Request.Incomplete"));
    request.resume();
  });
}
