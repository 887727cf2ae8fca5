import { isDomainError } from "../base/brand.js";
import { notify } from "../base/notify.js";
import { isObject } from "../base/shapes.js";
import { messageOf } from "../errors/describe.js";
import type { Connection } from "./connection.js";

/** Leaves a failure in `res.err`, where pino-http looks for it. Otherwise it makes up an error. */
export function leaveForRequestLog(error: unknown, connection: Connection): void {
  notify(() => ((connection as { err?: unknown }).err ??= loggable(error)));
}

/** pino copies all that a library hung on its exception, such as the request with its token. */
function loggable(error: unknown): Error {
  if (isDomainError(error)) return error;
  const bare = new Error(messageOf(error));
  if (!isObject(error)) return bare;
  for (const key of ["name", "stack", "code", "cause"]) {
    const value = error[key];
    if (key === "cause" ? value === undefined : typeof value !== "string") continue;
    const enumerable = key === "code";
    Object.defineProperty(bare, key, { value, enumerable, writable: true, configurable: true });
  }
  return bare;
}
