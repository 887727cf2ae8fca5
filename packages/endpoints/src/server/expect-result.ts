import { isResult } from "@turnout/core/integration";

/** Catches a user's function that returned a bare value, or forgot to return. */
export function expectResult<R>(returned: R, source: string): R {
  if (isResult(returned)) return returned;
  throw new TypeError(
    `${source} must return a result, made by ok or err, but gave ${typeof returned}`,
  );
}
