import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { errorIn, FlowError, lineAt } from "../flow-error.js";

export interface Project {
  readonly folder: string;
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
}

/** "No inputs were found" and "The 'files' list is empty": the caller may name files of its own. */
const EMPTY_PROJECT_CODES = [18002, 18003];

export function nearestTsconfig(folder: string): string | undefined {
  return ts.findConfigFile(folder, (file) => ts.sys.fileExists(file));
}

/** Takes a file or its folder, as `tsc --project` does. */
export function resolveTsconfig(project: string): string {
  const given = path.resolve(project);
  const file = ts.sys.directoryExists(given) ? path.join(given, "tsconfig.json") : given;
  if (!ts.sys.fileExists(file)) throw errorIn(file, "There is no such tsconfig. Check the path.");
  return fs.realpathSync(file);
}

/** The project of a tsconfig, followed by those that it references. */
export function projectsOf(tsconfig: string, seen = new Set<string>()): Project[] {
  if (seen.has(tsconfig)) return [];
  seen.add(tsconfig);
  const { options, fileNames, projectReferences = [] } = parse(tsconfig);
  return [
    { folder: path.dirname(tsconfig), options, fileNames },
    ...projectReferences.flatMap((reference) => projectsOf(resolveTsconfig(reference.path), seen)),
  ];
}

/** What a file with no tsconfig above it is read with. */
export function defaultProject(folder: string): Project {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
  };
  return { folder, options, fileNames: [] };
}

export function errorFromDiagnostics(
  file: string,
  diagnostics: readonly ts.Diagnostic[],
): FlowError {
  return new FlowError(
    diagnostics.map(({ file: source, start, messageText }) => ({
      file: source?.fileName ?? file,
      line: source && lineAt(source, start ?? 0),
      message: ts.flattenDiagnosticMessageText(messageText, " "),
    })),
  );
}

function parse(tsconfig: string): ts.ParsedCommandLine {
  const faults: ts.Diagnostic[] = [];
  const parsed = ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (fault) => faults.push(fault),
  });
  if (parsed) faults.push(...ts.getConfigFileParsingDiagnostics(parsed));
  const serious = faults.filter(({ code }) => !EMPTY_PROJECT_CODES.includes(code));
  if (!parsed || serious.length > 0) throw errorFromDiagnostics(tsconfig, serious);
  return parsed;
}
