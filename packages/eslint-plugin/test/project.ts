import path from "node:path";
import turnout from "@turnout/eslint-plugin";
import { Linter } from "eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";

const folder = import.meta.dirname.replaceAll(path.sep, "/");
const parsedFromDisk = new Map<string, ts.SourceFile | undefined>();

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
  customConditions: ["@turnout/source"],
  types: [],
  strict: true,
  noEmit: true,
};

export interface Project {
  /** What the rules find in a file. */
  lint(name: string, rules: string[]): Linter.LintMessage[];
  /** What the compiler finds in it. */
  compile(name: string): string[];
}

/** One real TypeScript program, for files that exist only in memory. */
export function createProject(files: Record<string, string>, options = {}): Project {
  const pathOf = (name: string) => `${folder}/${name}`;
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]));
  const host = ts.createCompilerHost(OPTIONS, true);
  const readFromDisk = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    const text = texts.get(name);
    if (text !== undefined) return ts.createSourceFile(name, text, version, true);
    if (!parsedFromDisk.has(name)) parsedFromDisk.set(name, readFromDisk(name, version));
    return parsedFromDisk.get(name);
  };
  const roots = [pathOf("shop.ts"), ...texts.keys()];
  const program = ts.createProgram(roots, { ...OPTIONS, ...options }, host);
  const linter = new Linter({ cwd: folder });

  return {
    lint: (name, rules) =>
      linter.verify(
        files[name],
        {
          files: ["**/*.{ts,cts}"],
          plugins: { "@turnout": turnout },
          languageOptions: { parser, parserOptions: { programs: [program] } },
          rules: Object.fromEntries(rules.map((rule) => [`@turnout/${rule}`, "error"])),
        },
        pathOf(name),
      ),
    compile(name) {
      const file = program.getSourceFile(pathOf(name));
      return [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    },
  };
}

export function applyFix(code: string, { range: [start, end], text }): string {
  return code.slice(0, start) + text + code.slice(end);
}
