import path from "node:path";
import { testedCopy } from "./tested-with.js";

/** Node's arguments for running one file under the project's vitest. */
export function underVitest(file) {
  return ["node_modules/vitest/vitest.mjs", "run", "--globals", `--dir=${path.dirname(file)}`];
}

/** Node's arguments for running one file under Jest. CommonJS takes no configuration at all. */
export function underJest(file) {
  const jest = [path.join(testedCopy("jest"), "bin/jest.js"), file, "--no-cache"];
  if (file.endsWith(".cjs")) return jest;
  return ["--experimental-vm-modules", ...jest, "--config", JSON.stringify({ transform: {} })];
}
