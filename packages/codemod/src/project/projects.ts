import path from "node:path";
import ts from "typescript";
import { CodemodError } from "../codemod-error.js";
import type { ChangedFile } from "../migration.js";

export interface ProjectConfig {
  readonly folder: string;
  readonly parsed: ts.ParsedCommandLine;
}

export interface Project {
  readonly program: ts.Program;
  /** The user's own files. One that several projects reach belongs to just one of them. */
  readonly files: readonly ts.SourceFile[];
}

/** The tsconfig at a path or in a folder, and then all that it references. */
export function readProjects(given: string): [ProjectConfig, ...ProjectConfig[]] {
  const tsconfigs = new Set([findTsconfig(path.resolve(given))]);
  const configs: ProjectConfig[] = [];
  for (const tsconfig of tsconfigs) {
    const parsed = parse(tsconfig);
    configs.push({ folder: path.dirname(tsconfig), parsed });
    parsed.projectReferences?.forEach((reference) => tsconfigs.add(findTsconfig(reference.path)));
  }
  return configs as [ProjectConfig, ...ProjectConfig[]];
}

function findTsconfig(given: string): string {
  const file = ts.sys.directoryExists(given) ? path.join(given, "tsconfig.json") : given;
  if (ts.sys.fileExists(file)) return ts.sys.realpath?.(file) ?? file;
  throw new CodemodError(
    `${file} does not exist. Give a tsconfig, or a folder with a tsconfig.json.`,
  );
}

function parse(tsconfig: string): ts.ParsedCommandLine {
  const refuse = ({ messageText }: ts.Diagnostic): never => {
    const message = ts.flattenDiagnosticMessageText(messageText, " ");
    throw new CodemodError(`${tsconfig} cannot be read: ${message}`);
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  const parsed = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, host) as ts.ParsedCommandLine;
  ts.getConfigFileParsingDiagnostics(parsed).forEach(refuse);
  return parsed;
}

/** Compiles each project, as it is on disk or with these changes. What `earlier` parsed is used again. */
export function loadProjects(
  configs: readonly ProjectConfig[],
  changes: readonly ChangedFile[] = [],
  earlier: readonly Project[] = [],
): Project[] {
  const texts = new Map(changes.map(({ file, after }) => [file, after]));
  const roots = new Set(configs.flatMap(({ parsed }) => parsed.fileNames));
  const claimed = new Set<string>();

  return configs.map(({ parsed }, index) => {
    const program = createProgram(parsed, texts, earlier[index]?.program);
    const ownRoots = new Set(parsed.fileNames);
    const isOwn = (file: ts.SourceFile) =>
      roots.has(file.fileName)
        ? ownRoots.has(file.fileName)
        : !file.isDeclarationFile && !file.fileName.includes("/node_modules/");
    const files = program
      .getSourceFiles()
      .filter(
        (file) => isOwn(file) && !file.fileName.endsWith(".json") && !claimed.has(file.fileName),
      );
    files.forEach(({ fileName }) => claimed.add(fileName));
    return { program, files };
  });
}

function createProgram(
  { fileNames, options, projectReferences = [] }: ts.ParsedCommandLine,
  texts: ReadonlyMap<string, string>,
  earlier: ts.Program | undefined,
): ts.Program {
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost &
    Pick<ts.WatchCompilerHost<ts.BuilderProgram>, "useSourceOfProjectReferenceRedirect"> = {
    ...disk,
    // As an editor does, so that referenced projects need not have been built.
    useSourceOfProjectReferenceRedirect: () => true,
    getSourceFile(file, version, ...rest) {
      const text = texts.get(file);
      if (text !== undefined) return ts.createSourceFile(file, text, version, true);
      return earlier?.getSourceFile(file) ?? disk.getSourceFile(file, version, ...rest);
    },
  };
  return ts.createProgram({ rootNames: fileNames, options, projectReferences, host });
}

export function canImport(name: string, from: ts.SourceFile, program: ts.Program): boolean {
  const options = program.getCompilerOptions();
  return ts.resolveModuleName(name, from.fileName, options, ts.sys).resolvedModule !== undefined;
}
