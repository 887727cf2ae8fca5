import { bundleSize } from "@turnout/checks/bundle-size";
import { compare } from "../../harness/index.js";

const ENTRIES = {
  "Turnout, ok and err": `export { ok, err } from "@turnout/core"`,
  "Turnout, main entry": `export * from "@turnout/core"`,
  neverthrow: `export * from "neverthrow"`,
  "better-result": `export * from "better-result"`,
  "true-myth": `export * from "true-myth"`,
  "typescript-result": `export * from "typescript-result"`,
};

export default async function run() {
  const contenders = Object.fromEntries(
    Object.entries(ENTRIES).map(([name, source]) => [
      name,
      () => bundleSize(source, import.meta.dirname),
    ]),
  );
  await compare({ title: "Bundle, minified and gzipped", unit: "bytes", contenders, rounds: 1 });
}
