import { isDomainError, Option, Result } from "@turnout/core";
import type { AnyOption, AnyResult, DomainError } from "@turnout/core";

type Printer<Config> = (
  value: unknown,
  config: Config,
  indentation: string,
  depth: number,
  refs: unknown[],
) => string;

/** Prints `Ok(…)`, `Err(…)`, `Some(…)`, `None` and an error's fields: no stack, cause or context. */
export const snapshotSerializer = {
  test(value: unknown): boolean {
    return Result.isResult(value) || Option.isOption(value) || isDomainError(value);
  },

  serialize<Config>(
    value: AnyResult | AnyOption | DomainError,
    config: Config,
    indentation: string,
    depth: number,
    refs: unknown[],
    printer: Printer<Config>,
  ): string {
    const print = (inner: unknown) => printer(inner, config, indentation, depth, refs);

    if (isDomainError(value)) {
      const fields = Object.entries(value).filter(([, field]) => field !== undefined);
      return `${value.name} ${print(Object.fromEntries(fields)).replace(/^Object /, "")}`;
    }
    if (Option.isOption(value)) return value.some ? `Some(${print(value.value)})` : "None";
    if (!value.ok) return `Err(${print(value.error)})`;
    return `Ok(${value.value === undefined ? "" : print(value.value)})`;
  },
};
