import ts from "typescript";
import type { Leftover } from "../migration.js";
import type { Project } from "../project/projects.js";

const EXTENSIONS = [
  ".ts",
  ".tsx",
  ".mts",
  ".cts",
  ".js",
  ".jsx",
  ".mjs",
  ".cjs",
  ".vue",
  ".svelte",
];
const GENERATED = ["node_modules", "dist", "build", "out", "coverage"].map((name) => `**/${name}`);
const USES_NEVERTHROW = /(from|import|require)\s*\(?["']neverthrow["']|\._unsafeUnwrap/;

/** The files in a folder that use neverthrow and are in no project, as tests often are. */
export function findExcludedFiles(folder: string, projects: readonly Project[]): Leftover[] {
  const known = new Set(projects.flatMap(({ files }) => files.map(({ fileName }) => fileName)));
  const outputs = projects.flatMap(({ program }) => program.getCompilerOptions().outDir ?? []);
  return ts.sys
    .readDirectory(folder, EXTENSIONS, [...GENERATED, ...outputs])
    .filter((file) => !known.has(file))
    .flatMap((file) => {
      const lines = ts.sys.readFile(file)?.split("\n") ?? [];
      const line = lines.findIndex((text) => USES_NEVERTHROW.test(text)) + 1;
      if (line === 0) return [];
      const reason = "This file uses neverthrow, but the tsconfig leaves it out.";
      const advice = "Migrate with a tsconfig that includes it, or convert it by hand.";
      return [{ file, line, reason, advice }];
    });
}
