import type { Issue } from "../errors/validation-error.js";
import { toPointer } from "./pointer.js";
import type { ProblemIssue } from "./problem.js";

/** The `detail` of a problem whose real message is not for callers. */
export const WITHHELD = "The request could not be completed.";

export function toProblemIssue({ path, message, code, in: part }: Issue): ProblemIssue {
  return {
    pointer: toPointer(path),
    detail: message,
    ...(code !== undefined && { code }),
    ...(part && { in: part }),
  };
}
