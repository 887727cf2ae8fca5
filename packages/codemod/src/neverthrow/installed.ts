import ts from "typescript";
import { CodemodError } from "../codemod-error.js";
import { canImport, type Project } from "../project/projects.js";
import { NEVERTHROW } from "./symbols.js";

/** Without neverthrow's types nothing would be recognised, and the run would pass for a success. */
export function expectNeverthrow(projects: readonly Project[]): void {
  for (const { program, files } of projects) {
    const stranded = files.find(
      (file) => importsNeverthrow(file.text) && !canImport(NEVERTHROW, file, program),
    );
    if (stranded === undefined) continue;
    throw new CodemodError(
      `${stranded.fileName} imports neverthrow, which is not installed. Install the project's dependencies, and remove neverthrow only after the migration.`,
    );
  }
}

export function importsNeverthrow(text: string): boolean {
  if (!text.includes(NEVERTHROW)) return false;
  const { importedFiles } = ts.preProcessFile(text, true, true);
  return importedFiles.some(({ fileName }) => fileName === NEVERTHROW);
}
