import type ts from "typescript";
import type { Config } from "../config/config.js";
import { isComposition, type Pipeline } from "../discovery/pipelines.js";
import { nameOf } from "../reading/labels.js";
import { resultCodes } from "../reading/method-errors.js";
import { expectResolved, outcomesAt, returnsResult } from "../reading/result-types.js";
import { hasBody } from "../reading/syntax.js";
import { Chart, merge, type Kind, type Lead, type Step, type Tracks } from "./chart.js";
import { traceResult } from "./results.js";
import { addStep, takeExits, type Scope } from "./scope.js";
import { traceBody } from "./statements.js";

/** Charts a pipeline from its start to its ends. One without a single step gives `undefined`. */
export function chartPipeline(
  checker: ts.TypeChecker,
  config: Config,
  pipeline: Pipeline,
  title: string,
): Chart | undefined {
  const chart = new Chart();
  const scope: Scope = { checker, config, chart, exits: [] };
  const start: Step = { kind: "start", label: title };
  chart.steps.push(start);

  const { ok, failed } = trace(scope, pipeline, [{ from: start }]);
  if (chart.steps.length === 1) return undefined;

  const givesResult = hasBody(pipeline)
    ? pipeline.asteriskToken || returnsResult(checker, pipeline)
    : isComposition(checker, pipeline) || outcomesAt(checker, pipeline);
  // Each edge gets an end of its own: edges that share one have to cross the whole diagram.
  const finish = (leads: readonly Lead[], kind: Kind, label: string) => {
    for (const lead of leads) chart.add([lead], { kind, label });
  };
  const unfinished = ok.filter(({ from }) => from.kind !== "end");
  if (givesResult) finish(ok, "ok", "Ok");
  else finish(unfinished, "done", "Done");
  finish(failed, "err", "Err");
  finish(takeExits(scope, "throw"), "throw", "throw");
  return chart;
}

function trace(scope: Scope, pipeline: Pipeline, leads: readonly Lead[]): Tracks {
  if (hasBody(pipeline)) return traceBody(scope, pipeline, leads);
  if (!isComposition(scope.checker, pipeline)) return traceResult(scope, pipeline, leads);
  return pipeline.arguments.reduce<Tracks>(
    ({ ok, failed }, part) => {
      expectResolved(scope.checker, part);
      const outcomes = { canSucceed: true, codes: resultCodes(scope.checker, part) };
      const step = addStep(scope, ok, { kind: "transform", label: nameOf(part) }, outcomes);
      return merge({ ok: [], failed }, step);
    },
    { ok: leads, failed: [] },
  );
}
