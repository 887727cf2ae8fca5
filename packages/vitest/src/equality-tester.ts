import { isDomainError, Option, Result } from "@turnout/core";

export interface Equality {
  equals(this: void, a: unknown, b: unknown, testers?: Tester[], strict?: boolean): boolean;
}

export type Tester = (
  this: Equality,
  a: unknown,
  b: unknown,
  testers: Tester[],
) => boolean | undefined;

// `equals` starts afresh on every call, so it cannot see a cycle that runs through this tester.
const inProgress: (readonly [unknown, unknown])[] = [];

/**
 * Compares results, options and domain errors by their fields, whichever copy of core made them.
 * Left alone, Jest calls two errors equal when their messages are.
 */
export const equalityTester: Tester = function (a, b, testers) {
  const [left, right] = [familyOf(a), familyOf(b)];
  if (left === undefined || right === undefined) {
    const isOnlyOneOurs = left !== right && a instanceof Error && b instanceof Error;
    return isOnlyOneOurs ? false : undefined;
  }
  if (left !== right) return false;
  if (inProgress.some(([x, y]) => x === a && y === b)) return true;

  // Neither runner says that it is in `toStrictEqual`, except by adding this tester.
  const strict = testers.some(({ name }) => name === "typeEquality");
  inProgress.push([a, b]);
  try {
    return this.equals({ ...(a as object) }, { ...(b as object) }, testers, strict);
  } finally {
    inProgress.pop();
  }
};

function familyOf(value: unknown): "result" | "option" | "error" | undefined {
  if (Result.isResult(value)) return "result";
  if (Option.isOption(value)) return "option";
  return isDomainError(value) ? "error" : undefined;
}
