/// <reference types="node" />
import { dirname, join } from "node:path";
import { writeFileSync } from "node:fs";
import turnout from "@turnout/eslint-plugin";
import { ESLint, type Linter } from "eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";

// Beside this program, so that it finds the same copy of core.
const file = join(dirname(process.argv[1] ?? ""), "linted.ts");
writeFileSync(file, `import { err } from "@turnout/core";\nerr(1);\nvoid err(2);\n`);
const program = ts.createProgram([file], {
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
});

const typed: Linter.Config = {
  languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
};

async function main() {
  const overrideConfig = [typed, turnout.configs.recommended];
  const [report] = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintFiles(file);
  console.log(report?.messages.map(({ line, ruleId }) => `${line} ${ruleId}`).join()); // => 2 @turnout/no-discarded-result
}
void main();
