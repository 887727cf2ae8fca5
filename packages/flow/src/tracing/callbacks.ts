import { returnsResult, type Outcomes } from "../reading/result-types.js";
import type { FunctionWithBody } from "../reading/syntax.js";
import { codesOn, type Lead, type Tracks } from "./chart.js";
import type { Scope } from "./scope.js";
import { traceBody } from "./statements.js";

/**
 * Draws the inside of a callback that is a pipeline in itself: one with a branch or several steps,
 * whose failures all come out of the call unchanged. Any other is left to be drawn as one step.
 */
export function traceInline(
  scope: Scope,
  callback: FunctionWithBody,
  after: Outcomes,
  enter: () => readonly Lead[],
): (Tracks & { readonly entered: readonly Lead[] }) | undefined {
  if (!returnsResult(scope.checker, callback)) return undefined;
  const inner: Scope = { ...scope, exits: [] };
  const { steps } = scope.chart;
  const traced = scope.chart.attempt(
    () => {
      const entered = enter();
      const first = steps.length;
      return { ...traceBody(inner, callback, entered), entered, inside: steps.slice(first) };
    },
    (_added, { inside, failed }) =>
      (inside.length > 1 || inside[0]?.kind === "branch") &&
      codesOn(failed).every((code) => after.codes.includes(code)),
  );
  if (traced) scope.exits.push(...inner.exits);
  return traced;
}
