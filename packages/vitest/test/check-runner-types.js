// Compiles each runner's type test alone. In one program, vitest would also pick the matchers up
// from Jest's global types, and a broken declaration of its own would go unnoticed.
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";

const home = path.resolve(import.meta.dirname, "..");
const others = createRequire(createRequire(import.meta.url).resolve("other-vitests/package.json"));
const typesOf = (alias) => path.join(others.resolve(`${alias}/package.json`), "../dist/index.d.ts");

const { config } = ts.readConfigFile(path.join(home, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, home);

for (const [runner, file, vitest] of [
  ["vitest 3.2", "src/matchers.test-d.ts", typesOf("vitest-3")],
  ["vitest 4", "src/matchers.test-d.ts"],
  ["vitest 5", "src/matchers.test-d.ts", typesOf("vitest-5")],
  ["@jest/globals", "src/jest/imported-expect.test-d.ts"],
  ["@types/jest", "src/jest/global-expect.test-d.ts"],
]) {
  const paths = vitest ? { vitest: [vitest] } : {};
  const program = ts.createProgram([path.join(home, file)], { ...options, paths });
  if (vitest && !program.getSourceFile(vitest)) throw new Error(`${vitest} was not loaded`);

  const problems = program
    .getSourceFiles()
    .filter(({ fileName }) => path.resolve(fileName).startsWith(path.join(home, "src")))
    .flatMap((source) => ts.getPreEmitDiagnostics(program, source));
  console.log(`${runner}: ${problems.length} type errors`);
  if (problems.length > 0) {
    console.error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
    process.exitCode = 1;
  }
}
