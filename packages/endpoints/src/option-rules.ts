import type { OptionRule } from "@turnout/core/integration";

/** Rules for `checkOptions` that allow these names, and leave their values to another check. */
export function allowing(names: readonly string[]): Record<string, null> {
  return Object.fromEntries(names.map((name) => [name, null]));
}

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): OptionRule {
  return [
    (value: number) => Number.isInteger(value) && value >= least && value <= most,
    `a whole number from ${least} ${most === Number.MAX_SAFE_INTEGER ? "up" : `to ${most}`}`,
  ];
}

export function listOf(fits: (item: unknown) => boolean, items: string): OptionRule {
  return [(list: unknown) => Array.isArray(list) && list.every(fits), `a list of ${items}`];
}
