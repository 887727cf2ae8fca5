import { fileURLToPath } from "node:url";
import ts from "typescript";

/** The compiler is slow to start on a machine that is running other suites. */
export const COMPILE_TIMEOUT_MS = 180_000;

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  customConditions: ["@turnout/source"],
  types: ["node"],
  skipLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
};

/** Parsing the libraries takes most of a compilation, so each file is parsed once. */
const parsed = new Map();

/** Compiles text as a module of this package, and gives its errors and its declarations. */
export function compile(text, path = "compiled.ts") {
  const file = fileURLToPath(new URL(path, import.meta.url)).replaceAll("\\", "/");
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (name, language) => {
    if (name === file) return ts.createSourceFile(name, text, language);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, language));
    return parsed.get(name);
  };
  const program = ts.createProgram([file], OPTIONS, host);
  const source = program.getSourceFile(file);

  let declarations;
  const emitted = program.emit(source, (_name, written) => (declarations = written));
  const errors = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
    ...emitted.diagnostics,
  ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  return { errors, declarations };
}
