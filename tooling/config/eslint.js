import path from "node:path";
import js from "@eslint/js";
import turnout from "@turnout/eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const root = path.join(import.meta.dirname, "../..");
const source = ["{packages,apps}/*/src/**/*.ts"];
const tests = ["**/*.test.ts", "**/*.test-d.ts"];

export default defineConfig(
  globalIgnores(["**/dist", "**/.runtimes", "**/.scratch", "**/.turbo"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      // A generator body that only returns a result is still a valid `fn` or `gen` body.
      "require-yield": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreUsingDeclarations: true },
      ],
    },
  },
  {
    files: source,
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeCheckedOnly, turnout.configs.recommended],
    // One program for all. With one for each package, core and Node's types are read twenty times.
    languageOptions: { parserOptions: { project: "tsconfig.lint.json", tsconfigRootDir: root } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-non-null-assertion": "error",
      "max-lines": ["error", { max: 300, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    // People copy the sample shop, so it has to get by without casts.
    files: ["apps/*/{src,page}/**/*.{ts,tsx}"],
    ignores: tests,
    rules: {
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
    },
  },
  { files: ["tooling/site/theme/**"], languageOptions: { globals: globals.browser } },
  {
    // Type tests declare values only to ask for their types.
    files: ["**/*.test-d.ts"],
    rules: {
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/no-unused-vars": "off",
    },
  },
);
