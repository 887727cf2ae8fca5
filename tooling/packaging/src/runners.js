import path from "node:path";
import { testedCopy } from "./tested-with.js";

/** Node's arguments for running one file under the project's vitest. */
export function underVitest(file) {
  return ["node_modules/vitest/vitest.mjs", "run", "--globals", `--dir=${path.dirname(file)}`];
}

/** Node's arguments for running one file under Jest, set up as the README of @turnout/vitest says. */
export function underJest(file) {
  const jest = [path.join(testedCopy("jest"), "bin/jest.js"), file, "--no-cache", "--config"];
  if (!file.endsWith(".cjs")) {
    return ["--experimental-vm-modules", ...jest, JSON.stringify({ transform: {} })];
  }
  const plugins = [testedCopy("@babel/plugin-transform-modules-commonjs")];
  const config = {
    transform: { "\\.js$": ["babel-jest", { plugins }] },
    transformIgnorePatterns: ["/node_modules/(?!(\\.pnpm/)?@turnout)"],
  };
  return [...jest, JSON.stringify(config)];
}
