import { Result } from "@turnout/core";

/** Catches a user's function that returned a bare value, or forgot to return. */
export function expectResult<R>(returned: R, source: string): R {
  if (Result.isResult(returned)) return returned;
  throw new TypeError(
    `${source} must return a result, made by ok or err, but gave ${typeof returned}`,
  );
}
