import { defineError, type ErrorClass } from "../errors/define-error.js";
import type { ProblemOptions } from "../http/serving/problem-options.js";
import { toProblem } from "../http/serving/to-problem.js";

/** What is known of an error's problem details from its class alone. */
export interface Forecast {
  /** `undefined` when it depends on the error's data. */
  readonly status: number | undefined;
  readonly showsData: "always" | "never" | "sometimes";
}

/** Calls `toProblem` with a placeholder error, so that its rules are not duplicated. */
export function forecastProblem(
  { code, definition }: ErrorClass,
  options: ProblemOptions,
): Forecast {
  const { kind, httpStatus, expose } = definition;
  const StandIn = defineError(code, {
    kind: typeof kind === "function" ? "unexpected" : kind,
    message: (data: string) => data,
    ...(typeof httpStatus === "number" && { httpStatus }),
    ...(expose !== undefined && { expose }),
  });
  const { status, data } = toProblem(new StandIn("data"), options);

  const varies = typeof (httpStatus ?? kind) === "function";
  const isOverridden = options.statusByCode?.[code] === status;
  return {
    status: varies && !isOverridden ? undefined : status,
    showsData:
      varies && expose === undefined ? "sometimes" : data === undefined ? "never" : "always",
  };
}
