import path from "node:path";
import turnout from "@turnout/eslint-plugin";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import ts from "typescript";

const withSlashes = (file: string) => file.replaceAll(path.sep, "/");

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
  customConditions: ["@turnout/source"],
  types: [],
  strict: true,
  noEmit: true,
};

// What is on disk is found and parsed once, for all programs.
const diskHost = ts.createCompilerHost(OPTIONS, true);
diskHost.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
const parsedFromDisk = new Map<string, ts.SourceFile | undefined>();
const resolutions = ts.createModuleResolutionCache("/", (name) => name, OPTIONS);

export interface Project {
  /** What the rules find in a file. Each is given the options, if there are any. */
  lint(name: string, rules: string[], ...options: unknown[]): Linter.LintMessage[];
  /** What the compiler finds in it. */
  compile(name: string): string[];
}

/** One real TypeScript program, for files that exist only in memory and import as from `home`. */
export function createProject(
  files: Record<string, string>,
  options: ts.CompilerOptions = {},
  home = import.meta.dirname,
): Project {
  const pathOf = (name: string) => withSlashes(path.join(home, name));
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]));
  const roots = [withSlashes(path.join(import.meta.dirname, "shop.ts")), ...texts.keys()];
  const program = ts.createProgram(roots, { ...OPTIONS, ...options }, hostFor(texts, home));
  const linter = new Linter({ cwd: home });

  return {
    lint: (name, rules, ...ruleOptions) =>
      linter.verify(
        files[name],
        {
          files: ["**/*.{ts,cts}"],
          plugins: { "@turnout": turnout },
          languageOptions: { parser, parserOptions: { programs: [program] } },
          rules: Object.fromEntries(
            rules.map((rule) => [`@turnout/${rule}`, ["error", ...ruleOptions]]),
          ),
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

function hostFor(texts: Map<string, string>, home: string): ts.CompilerHost {
  return {
    ...diskHost,
    getCurrentDirectory: () => home,
    getModuleResolutionCache: () => resolutions,
    resolveModuleNameLiterals: (literals, importer, _reference, options, source) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(source, literal, options);
        const { text } = literal;
        return ts.resolveModuleName(
          text,
          importer,
          OPTIONS,
          diskHost,
          resolutions,
          undefined,
          mode,
        );
      }),
    getSourceFile(name, version) {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, version, true);
      if (!parsedFromDisk.has(name))
        parsedFromDisk.set(name, diskHost.getSourceFile(name, version));
      return parsedFromDisk.get(name);
    },
  };
}

export function applyFix(code: string, { range: [start, end], text }): string {
  return code.slice(0, start) + text + code.slice(end);
}
