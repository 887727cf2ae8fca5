import ts from "typescript";
import type { Leftover, MigrateOptions } from "../migration.js";
import type { Project } from "./projects.js";

/** The type errors that the projects have after a change and did not have before it. */
export function findNewTypeErrors(
  before: readonly Project[],
  after: readonly Project[],
  onProgress: MigrateOptions["onProgress"],
): Leftover[] {
  const sources = after.flatMap(({ program, files }, index) =>
    files.map((source) => ({ source, program, old: before[index]?.program })),
  );
  return sources.flatMap(({ source, program, old }, done) => {
    onProgress?.({ stage: "checking", done, total: sources.length });
    const errors = program.getSemanticDiagnostics(source);
    const oldSource = errors.length > 0 ? old?.getSourceFile(source.fileName) : undefined;
    const known = oldSource ? old?.getSemanticDiagnostics(oldSource).map(identify) : [];
    return errors
      .filter((error) => !known?.includes(identify(error)))
      .map(({ start = 0, messageText }) => ({
        file: source.fileName,
        line: source.getLineAndCharacterOfPosition(start).line + 1,
        reason: `This no longer compiles: ${ts.flattenDiagnosticMessageText(messageText, "\n").split("\n")[0]}`,
        advice:
          "Declare the type that is meant, such as Result<Value, Failure>, on the variable or the function.",
      }));
  });
}

/** Lines move and messages name other types, so an error is known by its code and what it points at. */
function identify({ code, file, start = 0, length = 0 }: ts.Diagnostic): string {
  return `${code} ${/\w+/.exec(file?.text.slice(start, start + length) ?? "")?.[0]}`;
}
