import path from "node:path";
import ts from "typescript";
import { mapAll } from "../flow-error.js";
import type { TextFile } from "./text-file.js";
import { defaultProject, nearestTsconfig, projectsOf, type Project } from "./tsconfig.js";

/** Sorts files by the project that compiles them, so that each project is loaded once. */
export function groupByProject(
  files: readonly TextFile[],
  chosen: string | undefined,
): Map<Project, TextFile[]> {
  const candidates = new Map<string, Project[]>();
  const groups = new Map<Project, TextFile[]>();
  mapAll(files, (file) => {
    const folder = path.dirname(file.path);
    const tsconfig = chosen ?? nearestTsconfig(folder);
    const projects = candidates.get(tsconfig ?? folder) ?? (tsconfig ? projectsOf(tsconfig) : []);
    const nearest = (projects[0] ??= defaultProject(folder));
    candidates.set(tsconfig ?? folder, projects);

    const project = projects.find(({ fileNames }) => fileNames.includes(file.path)) ?? nearest;
    groups.set(project, [...(groups.get(project) ?? []), file]);
  });
  return groups;
}

export function createProgram(project: Project, files: readonly TextFile[]): ts.Program {
  const texts = new Map(files.map((file) => [file.path, file.text]));
  const options = { ...project.options, noEmit: true };
  if (files.some((file) => /\.[cm]?jsx?$/.test(file.path))) options.allowJs = true;

  const host = ts.createCompilerHost(options, true);
  host.getCurrentDirectory = () => project.folder;
  // Positions in the tree must be positions in the very text that may be written back.
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
  shareLibraries(host, options);
  return ts.createProgram([...new Set([...project.fileNames, ...texts.keys()])], options, host);
}

/** Parsing the compiler's own `lib` files is most of the work for a small project. */
const libraries = new Map<string, ts.SourceFile | undefined>();

function shareLibraries(host: ts.CompilerHost, options: ts.CompilerOptions): void {
  const folder = path.dirname(host.getDefaultLibFileName(options));
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (file, ...rest) => {
    if (path.dirname(file) !== folder) return parse(file, ...rest);
    const key = `${options.target}:${file}`;
    if (!libraries.has(key)) libraries.set(key, parse(file, ...rest));
    return libraries.get(key);
  };
}
