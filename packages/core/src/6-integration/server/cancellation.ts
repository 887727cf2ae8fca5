import { isDomainError } from "../../1-base/brand.js";
import { ExceptionError } from "../../2-errors/exception-error.js";

/** Whether an error, returned or thrown, says that the work was called off. */
export function isCancellation(error: unknown): boolean {
  try {
    return (isDomainError(error) ? error : new ExceptionError(error)).kind === "cancelled";
  } catch {
    return false;
  }
}
