import { isDomainError } from "../base/brand.js";
import { isErrorStatus, STATUS_BY_KIND } from "./kind.js";

/** Whether a retry may help: the error's kind is `rate-limited`, `unavailable` or `timeout`. */
export function isTransient(error: unknown): boolean {
  return isDomainError(error) && ["rate-limited", "unavailable", "timeout"].includes(error.kind);
}

/**
 * Whether a failure is the program's or a dependency's, rather than the caller's: it would be
 * answered with a status of 500 or more. True for anything but a `DomainError`.
 */
export function isServerError(error: unknown): boolean {
  return statusOf(error) >= 500;
}

/** The status that this service answers a failure with, before any option of a server. */
export function statusOf(error: unknown): number {
  if (!isDomainError(error)) return 500;
  // A member's kind may be another service's 404, so a server failure among them decides.
  const ofMembers = membersOf(error)
    ?.map(statusOf)
    .filter((status) => status >= 500);
  const status = ofMembers?.sort()[0] ?? error.httpStatus ?? STATUS_BY_KIND[error.kind];
  return isErrorStatus(status) ? status : 500;
}

/** The members of a `CombinedError`, for the modules that its class is built on. */
export function membersOf(error: unknown): readonly unknown[] | undefined {
  if (!isDomainError(error) || error.code !== "Combined") return undefined;
  const members = (error.data as { errors?: unknown } | null | undefined)?.errors;
  return Array.isArray(members) ? members : undefined;
}
