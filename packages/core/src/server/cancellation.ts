import { isDomainError } from "../base/brand.js";
import { ExceptionError } from "../errors/exception-error.js";
import { isClosed, type Connection } from "./connection.js";

/** Whether an error, returned or thrown, says that the work was called off. */
export function isCancellation(error: unknown): boolean {
  try {
    return (isDomainError(error) ? error : new ExceptionError(error)).kind === "cancelled";
  } catch {
    return false;
  }
}

/** Work that stops because its caller left has not gone wrong. */
export function isAbandoned(error: unknown, connection: Connection): boolean {
  return isClosed(connection) && !connection.writableEnded && isCancellation(error);
}
