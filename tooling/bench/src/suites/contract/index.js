import { execFile } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { compare } from "../../harness/index.js";
import { generate } from "./generate.js";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");
// Inside this package, so that the generated modules find its dependencies.
const SCRATCH = fileURLToPath(new URL("../../../.scratch/contract", import.meta.url));

const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2023",
  skipLibCheck: true,
  noEmit: true,
};

/** A contender that times one cold run of `tsc` on the source, and throws if it has an error. */
function typeCheck(name, source) {
  const project = path.join(SCRATCH, `${name}.json`);
  writeFileSync(path.join(SCRATCH, `${name}.ts`), source);
  writeFileSync(project, JSON.stringify({ compilerOptions, files: [`${name}.ts`] }));
  const measure = async () => {
    const start = performance.now();
    await promisify(execFile)(process.execPath, [TSC, "-p", project]);
    return (performance.now() - start) / 1000;
  };
  return () => ({ measure });
}

export default async function run() {
  mkdirSync(SCRATCH, { recursive: true });
  const { schemas, whole } = generate(200);
  try {
    await compare({
      title: "Type-checking 200 endpoints, in a new tsc process",
      unit: "s",
      turns: 1,
      warmUpTurns: 0,
      contenders: {
        "their zod schemas and errors alone": typeCheck("schemas", schemas),
        "with the contract, its handlers and a call to each": typeCheck("whole", whole),
      },
    });
  } finally {
    rmSync(SCRATCH, { recursive: true, force: true });
  }
}
