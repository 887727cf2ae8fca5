import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { migrateFromNeverthrow } from "../../../packages/codemod/src/index.js";
import { createProject } from "../../../packages/codemod/test/project.js";
import { readPrograms } from "../../../packages/codemod/test/read-programs.js";
import turnout from "@turnout/eslint-plugin";

async function findingsAfterCodemod({ exact }) {
  const { dir } = createProject(Object.fromEntries(readPrograms({ major: 8, exact: false })));
  migrateFromNeverthrow(dir, { exact });
  const parserOptions = { project: "tsconfig.json", tsconfigRootDir: dir };
  const eslint = new ESLint({
    cwd: dir,
    overrideConfigFile: true,
    baseConfig: [
      turnout.configs.recommended,
      { languageOptions: { parser: tseslint.parser, parserOptions } },
    ],
  });
  return (await eslint.lintFiles("**/*.ts")).flatMap(({ messages, source }) =>
    messages.map(({ ruleId, line }) => `${ruleId}: ${source.split("\n")[line - 1].trim()}`),
  );
}

test("the codemod's output passes the recommended rules", async () => {
  expect(await findingsAfterCodemod({ exact: false })).toEqual([]);
}, 120_000);

test("that of --exact does not, as the guide says", async () => {
  const findings = await findingsAfterCodemod({ exact: true });
  expect(findings).toContainEqual(expect.stringMatching(/no-discarded-result: .*Result\.wrap/));
}, 120_000);
