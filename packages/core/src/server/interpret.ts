import { isDomainError } from "../base/brand.js";
import { isObject } from "../base/shapes.js";
import { asBug, asReturned, type Interpret } from "./failure.js";
import { refusalFrom, refusalWith } from "./refusal.js";
import { uploadRefusal } from "./upload-failures.js";

/** What the framework knows of an error. */
export interface Circumstances {
  readonly isForCaller: (error: Record<string, unknown>) => boolean;
  /** The status that the app had put on the response. */
  readonly stagedStatus: number;
}

/** For the error of a handler's result. */
export const asResult: Interpret = (error, occasion) => {
  const told = asReturned(error, occasion);
  const isUnexplained = !isDomainError(told) || (told === error && told.code === "Exception");
  return (isUnexplained && uploadRefusal(error, occasion.facts)) || told;
};

/** For a handler's throw: a bug, unless it was made to be shown to the caller. */
export function asThrown({ isForCaller, stagedStatus }: Circumstances): Interpret {
  return (error, occasion) => {
    const mapped = asBug(error, occasion);
    if (mapped !== undefined || !isObject(error) || isDomainError(error)) return mapped;
    return (
      (isForCaller(error) ? refusalFrom(error, true) : undefined) ??
      uploadRefusal(error, occasion.facts) ??
      // Setting a status and then throwing an `Error` is an idiom. A `TypeError` is still a bug.
      (error.name === "Error" ? refusalWith(stagedStatus, error) : undefined)
    );
  };
}

/** For an error that middleware passed on, whose status is its own or the one that was set. */
export function asPassedOn({ isForCaller, stagedStatus }: Circumstances): Interpret {
  return (error, occasion) =>
    asReturned(error, occasion) ??
    refusalFrom(error, isObject(error) && isForCaller(error)) ??
    uploadRefusal(error, occasion.facts) ??
    refusalWith(stagedStatus, error);
}
