// Compiles and runs consumer.ts on the built package at each end of the peer range, in both formats.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const home = path.resolve(import.meta.dirname, "..");
const installed = (name) => fs.realpathSync(path.join(home, "node_modules", name));
const TSC = [
  path.join(installed("typescript"), "bin/tsc"),
  ...["--strict", "--module", "nodenext", "--target", "es2023", "--types", "node"],
];

for (const zod of ["zod-3", "zod-4.0", "zod"]) {
  const project = fs.mkdtempSync(path.join(tmpdir(), "turnout-zod-"));
  const inProject = (...parts) => path.join(project, ...parts);
  const node = (...args) =>
    execFileSync(process.execPath, args, { cwd: project, stdio: "inherit" });
  try {
    // A copy, since a link would find the workspace's own zod.
    for (const file of ["package.json", "dist"]) {
      const copy = inProject("node_modules/@turnout/zod", file);
      fs.cpSync(path.join(home, file), copy, { recursive: true });
    }
    const links = { zod, "@turnout/core": "@turnout/core", "@types": "@types" };
    for (const [name, source] of Object.entries(links)) {
      fs.symlinkSync(installed(source), inProject("node_modules", name), "junction");
    }
    const programs = ["consumer.mts", "consumer.cts"];
    for (const file of programs) fs.cpSync(path.join(home, "test/consumer.ts"), inProject(file));

    node(...TSC, ...programs);
    for (const file of programs) node(file.replace(/ts$/, "js"));
    const { version } = JSON.parse(fs.readFileSync(inProject("node_modules/zod/package.json")));
    console.log(`zod ${version}: compiles and runs`);
  } finally {
    fs.rmSync(project, { recursive: true });
  }
}
