import { CodemodError } from "./codemod-error.js";
import type { ChangedFile, Leftover, MigrateOptions, Migration } from "./migration.js";
import { convertFile } from "./neverthrow/convert-file.js";
import { findExcludedFiles } from "./neverthrow/excluded-files.js";
import { CORE } from "./neverthrow/symbols.js";
import { expectNeverthrow } from "./neverthrow/installed.js";
import { canImport, loadProjects, readProjects, type Project } from "./project/projects.js";
import { encodeChanges, writeAll } from "./project/text-files.js";
import { findNewTypeErrors } from "./project/type-errors.js";

/**
 * Moves the TypeScript project in a folder, and those that it references, from neverthrow to Turnout.
 * It writes nothing until every file is ready, and throws a `CodemodError` if one cannot be.
 *
 * @example
 * const { changes, leftovers } = migrateFromNeverthrow("../my-app", { dryRun: true });
 */
export function migrateFromNeverthrow(folder: string, options: MigrateOptions = {}): Migration {
  const configs = readProjects(folder);
  const projects = loadProjects(configs);
  expectNeverthrow(projects);

  const { changes, uses, leftovers, notes, withoutCore } = convertAll(projects, options);
  const files = encodeChanges(changes);
  leftovers.push(...findExcludedFiles(configs[0].folder, projects));
  if (changes.length > 0 && withoutCore.length === 0) {
    const converted = loadProjects(configs, changes, projects);
    const isListed = new Set(leftovers.map(placeOf));
    const typeErrors = findNewTypeErrors(projects, converted, options.onProgress);
    leftovers.push(...typeErrors.filter((error) => !isListed.has(placeOf(error))));
  }
  if (!options.dryRun) writeAll(files);

  leftovers.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  return { changes, uses, leftovers, notes: [...notes], withoutCore };
}

const placeOf = ({ file, line }: Leftover) => `${file}:${line}`;

function convertAll(projects: readonly Project[], { exact = false, onProgress }: MigrateOptions) {
  const all = {
    changes: [] as ChangedFile[],
    uses: 0,
    leftovers: [] as Leftover[],
    notes: new Set<string>(),
    withoutCore: [] as string[],
  };
  const sources = projects.flatMap(({ program, files }) =>
    files.map((source) => ({ program, source })),
  );
  sources.forEach(({ program, source }, done) => {
    onProgress?.({ stage: "converting", done, total: sources.length });
    const { text, uses, leftovers, notes } = convertFile(source, program, exact);
    notes.forEach((note) => all.notes.add(note));
    all.uses += uses;
    all.leftovers.push(...leftovers);
    if (text === source.text) return;

    const { fileName: file } = source;
    const [fault] = program.getSyntacticDiagnostics(source);
    if (fault) {
      const line = source.getLineAndCharacterOfPosition(fault.start).line + 1;
      throw new CodemodError(`${file}:${line} has a syntax error. Fix it, and run this again.`);
    }
    all.changes.push({ file, before: source.text, after: text });
    if (text.includes(CORE) && !canImport(CORE, source, program)) all.withoutCore.push(file);
  });
  return all;
}
