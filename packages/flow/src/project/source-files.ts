import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { errorIn, mapAll } from "../flow-error.js";
import { nearestTsconfig, projectsOf } from "./tsconfig.js";

const TYPESCRIPT = [".ts", ".tsx", ".mts", ".cts"];
const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;

/** The files that the paths stand for, in an order that depends on neither input nor locale. */
export function listSourceFiles(paths: readonly string[], tsconfig: string | undefined): string[] {
  const files = paths.length > 0 ? mapAll(paths, filesAt).flat() : projectFiles(tsconfig);
  const sources = files.filter((file) => SOURCE.test(file) && !DECLARATIONS.test(file));
  return [...new Set(sources.map((file) => withSlashes(fs.realpathSync(file))))].sort();
}

export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, "/");
}

function filesAt(given: string): readonly string[] {
  const absolute = path.resolve(given);
  if (ts.sys.directoryExists(absolute))
    return ts.sys.readDirectory(absolute, TYPESCRIPT, [], ["**/*"]);
  if (ts.sys.fileExists(absolute)) {
    if (SOURCE.test(absolute)) return [absolute];
    throw errorIn(absolute, "This is not a TypeScript or JavaScript file. Give a source file.");
  }
  const isPattern = /[*?]/.test(given);
  const matches = isPattern ? ts.sys.readDirectory(process.cwd(), TYPESCRIPT, [], [given]) : [];
  if (matches.length > 0) return matches;
  throw errorIn(absolute, "There is no such file or folder. Check the path.");
}

function projectFiles(tsconfig = nearestTsconfig(process.cwd())): readonly string[] {
  if (tsconfig === undefined) {
    throw errorIn(
      process.cwd(),
      "There is no tsconfig.json here or above. Name the files to read.",
    );
  }
  return projectsOf(tsconfig).flatMap((project) => project.fileNames);
}
