import { err, ValidationError } from "@turnout/core";
import { isSettled } from "../../eventually.js";
import type { Checker } from "../../schema/checker.js";

/** How far JSON is followed. Anything deeper is left as it came, for the schema to refuse. */
export const MAX_DEPTH = 256;

export function isTooDeep(json: unknown, depth = 0): boolean {
  if (typeof json !== "object" || json === null) return false;
  return depth > MAX_DEPTH || Object.values(json).some((member) => isTooDeep(member, depth + 1));
}

/** Libraries follow a recursive schema until the stack ends, which is the caller's doing and no bug. */
export function refusingOverflow(check: Checker): Checker {
  const explain = (thrown: unknown, json: unknown) => {
    if (!(thrown instanceof RangeError && isTooDeep(json))) throw thrown;
    return err(new ValidationError([{ path: [], message: "Nested too deeply" }]));
  };
  return (json) => {
    try {
      const checked = check(json);
      if (isSettled(checked)) return checked;
      return checked.then(undefined, (thrown) => explain(thrown, json));
    } catch (thrown) {
      return explain(thrown, json);
    }
  };
}
