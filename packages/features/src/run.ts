import { CancelledError, causeChain, err, ok, type AnyResult } from "@turnout/core";
import { expectResult, isResult } from "@turnout/core/integration";
import type { Definition, SideEffect } from "./definition.js";
import { RunReport } from "./run-report.js";
import type { SideEffectContext, StageContext } from "./stage.js";

/** Runs a feature once, and sends its wide event whichever way the run ends. */
export async function run(
  definition: Definition,
  input: unknown,
  signal: AbortSignal | undefined,
): Promise<AnyResult> {
  const report = new RunReport(definition);
  let result: AnyResult;
  try {
    result = await runStages(definition, input, signal, report);
  } catch (thrown) {
    if (!signal?.aborted || !isCausedByAbort(thrown, signal)) {
      report.sendThrown(thrown);
      throw thrown;
    }
    result = cancelled(definition, thrown);
  }
  report.send(result);
  return result;
}

async function runStages(
  definition: Definition,
  input: unknown,
  signal: AbortSignal | undefined,
  report: RunReport,
): Promise<AnyResult> {
  const { addFields } = report;
  const contextFor = (input: unknown): StageContext => ({
    input,
    addFields,
    // One per run, since a shared one would gather the listeners of all. Made only when it is read.
    get signal() {
      return (signal ??= new AbortController().signal);
    },
  });

  let result: AnyResult = ok(input);
  let requirements: unknown;
  for (const stage of definition.stages) {
    if (signal?.aborted) {
      report.stopBefore(stage.name);
      return result.and(cancelled(definition, signal.reason));
    }
    report.begin(stage.name);
    if (stage.name === "execute") requirements = result.value;
    const returned: unknown = await stage.run(result.value, contextFor(input));
    // `and` carries the metadata and notes of earlier stages along.
    result = result.and(
      expectResult(returned, `What the ${stage.name} stage of "${definition.name}" returns`),
    );
    if (!result.ok) return result;
    if (stage.name === "validate") input = result.value;
  }

  if (definition.sideEffects.length > 0) {
    const context = { input, requirements, addFields };
    await runSideEffects(definition.sideEffects, result.value, context, report);
  }
  return result;
}

async function runSideEffects(
  sideEffects: readonly SideEffect[],
  value: unknown,
  context: SideEffectContext,
  report: RunReport,
): Promise<void> {
  report.begin("sideEffects");
  for (const { name, run } of sideEffects) {
    try {
      const returned = await run(value, context);
      if (isResult(returned) && !returned.ok) report.sideEffectFailed(name, returned.error);
    } catch (thrown) {
      report.sideEffectFailed(name, thrown);
    }
  }
}

/** `fetch` and Node's own APIs answer an abort by rejecting, which is no bug in the stage. */
function isCausedByAbort(thrown: unknown, signal: AbortSignal): boolean {
  return causeChain(thrown).some(
    (link) => link === signal.reason || (link as Partial<Error> | null)?.name === "AbortError",
  );
}

function cancelled({ name }: Definition, cause: unknown): AnyResult {
  return err(new CancelledError(`"${name}" was cancelled`, { cause }));
}
