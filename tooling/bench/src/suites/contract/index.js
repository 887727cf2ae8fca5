import { execFile } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { compare } from "../../harness/index.js";
import { generateOrpc } from "./generate-orpc.js";
import { generateTsRest } from "./generate-ts-rest.js";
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

// With zod 4, ts-rest infers nothing.
const ON_ZOD_3 = { paths: { zod: ["../../node_modules/zod/v3/index.d.cts"] } };

/** A contender that times one cold run of `tsc` on the source, and throws if it has an error. */
function typeCheck(name, source, more = {}) {
  const project = path.join(SCRATCH, `${name}.json`);
  writeFileSync(path.join(SCRATCH, `${name}.ts`), source);
  writeFileSync(
    project,
    JSON.stringify({ compilerOptions: { ...compilerOptions, ...more }, files: [`${name}.ts`] }),
  );
  const measure = async () => {
    const start = performance.now();
    await promisify(execFile)(process.execPath, [TSC, "-p", project]);
    return (performance.now() - start) / 1000;
  };
  return () => ({ measure });
}

export default async function run() {
  mkdirSync(SCRATCH, { recursive: true });
  const { schemas, whole, onFastify } = generate(200);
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
    await compare({
      title: "Type-checking the same contract, served on Fastify, beside its peers",
      unit: "s",
      turns: 1,
      warmUpTurns: 0,
      contenders: {
        Turnout: typeCheck("turnout", onFastify),
        oRPC: typeCheck("orpc", generateOrpc(200)),
        "ts-rest, on zod 3": typeCheck("ts-rest", generateTsRest(200), ON_ZOD_3),
      },
    });
  } finally {
    rmSync(SCRATCH, { recursive: true, force: true });
  }
}
