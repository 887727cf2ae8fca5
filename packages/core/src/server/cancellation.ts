import { isDomainError } from "../base/brand.js";
import { ExceptionError } from "../errors/exception-error.js";

/** Whether an error, returned or thrown, says that the work was called off. */
export function isCancellation(error: unknown): boolean {
  try {
    return (isDomainError(error) ? error : new ExceptionError(error)).kind === "cancelled";
  } catch {
    return false;
  }
}
