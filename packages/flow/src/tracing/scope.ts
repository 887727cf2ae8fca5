import type ts from "typescript";
import type { Config } from "../config/config.js";
import type { Outcomes } from "../reading/result-types.js";
import { failing, type Chart, type Lead, type Step, type Tracks } from "./chart.js";

/** A way out of a block other than reaching its end. */
export interface Exit {
  readonly kind: "ok" | "failed" | "throw" | "break" | "continue";
  /** The statement that a `break` or a `continue` aims at. */
  readonly target?: ts.Node | undefined;
  readonly leads: readonly Lead[];
}

export interface Scope {
  readonly checker: ts.TypeChecker;
  readonly config: Config;
  readonly chart: Chart;
  /** Collects the exits of the block that is being traced. */
  readonly exits: Exit[];
}

export function leave(scope: Scope, exit: Exit): [] {
  if (exit.leads.length > 0) scope.exits.push(exit);
  return [];
}

/** Takes the exits that end here out of an inner scope, and gives their leads. */
export function takeExits(scope: Scope, kind: Exit["kind"], target?: ts.Node): Lead[] {
  const taken = scope.exits.filter((exit) => exit.kind === kind && exit.target === target);
  for (const exit of taken) scope.exits.splice(scope.exits.indexOf(exit), 1);
  return taken.flatMap(({ leads }) => leads);
}

/** Traces with exits of its own. Those that `trace` does not take go on to the outer scope. */
export function nested<T>(scope: Scope, trace: (inner: Scope) => T): T {
  const inner = { ...scope, exits: [] };
  const outcome = trace(inner);
  scope.exits.push(...inner.exits);
  return outcome;
}

/** Leaves out a branch or a loop that holds no step and no way out. */
export function unlessEmpty(
  scope: Scope,
  leads: readonly Lead[],
  trace: () => readonly Lead[],
): readonly Lead[] {
  const exits = scope.exits.length;
  const matters = (added: readonly Step[]) =>
    scope.exits.length > exits || added.some(({ kind }) => kind !== "branch");
  return scope.chart.attempt(trace, matters) ?? leads;
}

/** Draws a step in the role that the config gives its label. One that can fail is never hidden. */
export function addStep(
  { chart, config }: Scope,
  leads: readonly Lead[],
  step: Step,
  { canSucceed, codes }: Outcomes = { canSucceed: true, codes: [] },
): Tracks {
  const role = config.steps.get(step.label);
  if (role === "hidden" && codes.length === 0) return { ok: leads, failed: [] };
  const out = chart.add(leads, { ...step, kind: role === "hidden" ? "step" : (role ?? step.kind) });
  return { ok: canSucceed ? out : [], failed: failing(out, codes) };
}
