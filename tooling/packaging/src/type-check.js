import path from "node:path";
import ts from "typescript";

const isOurs = ({ fileName }) =>
  !fileName.includes("/node_modules/") || /\/node_modules\/@turnout\/[^/]+\/dist\//.test(fileName);

/**
 * Makes a function that gives the compiler's complaints about some files and about every Turnout
 * declaration that they reach. `skipLibCheck` is off, but other people's declarations go unasked.
 */
export function createTypeCheck(compilerOptions, compiler = ts) {
  const { options, errors } = compiler.convertCompilerOptionsFromJson(
    {
      strict: true,
      exactOptionalPropertyTypes: true,
      target: "es2022",
      experimentalDecorators: true,
      ...compilerOptions,
    },
    "/",
  );
  if (errors.length > 0) throw new Error(errors[0].messageText);
  const parsed = new Map();

  return (dir, files) => {
    const base = compiler.createCompilerHost(options);
    const host = {
      ...base,
      getCurrentDirectory: () => dir,
      getSourceFile(fileName, ...rest) {
        if (!parsed.has(fileName)) parsed.set(fileName, base.getSourceFile(fileName, ...rest));
        return parsed.get(fileName);
      },
    };
    const roots = files.map((file) => path.join(dir, file));
    const program = compiler.createProgram(roots, options, host);
    const diagnostics = [
      ...program.getOptionsDiagnostics(),
      ...program.getGlobalDiagnostics(),
      ...program
        .getSourceFiles()
        .filter(isOurs)
        .flatMap((file) => [
          ...program.getSyntacticDiagnostics(file),
          ...program.getSemanticDiagnostics(file),
        ]),
    ];
    return compiler.formatDiagnostics(diagnostics, host);
  };
}
