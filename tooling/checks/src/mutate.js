// Plants one small bug at a time in the code that guards something, and lists those that no test notices.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";
import { GUARDS } from "./guards.js";
import { createScratch } from "./scratch.js";
import { root } from "./workspace.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    tests: { type: "string", multiple: true, default: [] },
    concurrency: { type: "string", default: "2" },
  },
});

const workspaceOf = (file) => file.split("/").slice(0, 2).join("/");

/** The working tree in another folder, whose workspace links point at the copy and not back here. */
function copyRepository(to) {
  const listing = ["ls-files", "--cached", "--others", "--exclude-standard", "-z"];
  const files = execFileSync("git", listing, { cwd: root, encoding: "utf8" }).split("\0");
  const manifests = files.filter((file) => path.basename(file) === "package.json");
  const links = manifests
    .map((manifest) => path.join(manifest, "../node_modules"))
    .filter((folder) => existsSync(path.join(root, folder)))
    .flatMap((folder) => readdirSync(path.join(root, folder)).map((name) => `${folder}/${name}`))
    .filter((link) => !path.basename(link).startsWith("."));
  for (const file of [...files, ...links]) {
    if (file === "" || !existsSync(path.join(root, file))) continue;
    cpSync(path.join(root, file), path.join(to, file), { recursive: true, verbatimSymlinks: true });
  }
  symlinkSync(path.join(root, "node_modules/.pnpm"), path.join(to, "node_modules/.pnpm"));
}

async function mutate({ files, tests = [] }) {
  const projects = [...new Set([...files, ...tests].map(workspaceOf))];
  writeFileSync("vitest.config.js", `export default ${JSON.stringify({ test: { projects } })};`);
  const mutants = await new Stryker({
    mutate: files,
    testFiles: tests,
    testRunner: "vitest",
    plugins: [fileURLToPath(import.meta.resolve("@stryker-mutator/vitest-runner"))],
    inPlace: true,
    disableTypeChecks: false,
    ignoreStatic: true,
    concurrency: Number(values.concurrency),
    // A mutant that times out counts as killed, so a slow machine must not pass for an endless loop.
    timeoutMS: 15_000,
    reporters: [],
    logLevel: "error",
  }).runMutationTest();

  const survivors = mutants.filter(({ status }) => ["Survived", "NoCoverage"].includes(status));
  for (const { fileName, location, replacement, status } of survivors) {
    const place = `${path.relative(".", fileName)}:${location.start.line}:${location.start.column}`;
    console.log(`${place} ${status}: ${replacement.replace(/\s+/g, " ").slice(0, 80)}`);
  }
  const tried = mutants.filter(({ status }) => status !== "Ignored");
  const timeouts = mutants.filter(({ status }) => status === "Timeout");
  console.log(
    `${survivors.length} of ${tried.length} mutants survived, and ${timeouts.length} timed out\n`,
  );
}

const { dir, remove } = createScratch();
try {
  copyRepository(dir);
  process.chdir(dir);
  const groups = positionals.length > 0 ? [{ files: positionals, tests: values.tests }] : GUARDS;
  for (const group of groups) await mutate(group);
} finally {
  process.chdir(root);
  remove();
}
