import { bundleSizes } from "@turnout/checks/bundle-size";

const ENTRIES = {
  "`ok`, `err`": `export { ok, err } from "@turnout/core"`,
  "Those, `defineError`, `Result.all` and both `try`s": `
    import { AsyncResult, Result } from "@turnout/core";
    export { defineError, err, ok } from "@turnout/core";
    export const used = [Result.all, Result.try, AsyncResult.try];`,
  "All of core's main entry": `export * from "@turnout/core"`,
  "`retry`": `export { retry } from "@turnout/resilience"`,
  "`createClient`": `export { createClient } from "@turnout/http"`,
  "`createClient` of `@turnout/http/mini`": `export { createClient } from "@turnout/http/mini"`,
  "That, with a contract and its client": `
    export { createContractClient, defineContract } from "@turnout/endpoints";
    export { createClient } from "@turnout/http/mini";`,
  "ky, neverthrow and cockatiel's retry": `
    export { default as ky } from "ky";
    export * from "neverthrow";
    export { ExponentialBackoff, handleAll, retry } from "cockatiel";`,
  neverthrow: `export * from "neverthrow"`,
  "better-result": `export * from "better-result"`,
  "true-myth": `export * from "true-myth"`,
  "typescript-result": `export * from "typescript-result"`,
};

export default async function run() {
  console.log("\n| Bytes, minified and gzipped | Rollup | esbuild |\n|---|--:|--:|");
  for (const [name, source] of Object.entries(ENTRIES)) {
    const { rollup, esbuild } = await bundleSizes(source, import.meta.dirname);
    console.log(`| ${name} | ${rollup.toLocaleString("en")} | ${esbuild.toLocaleString("en")} |`);
  }
}
