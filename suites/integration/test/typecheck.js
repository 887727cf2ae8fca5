import { execFile } from "node:child_process";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import openapiTS, { astToString } from "openapi-typescript";
import { onTestFinished } from "vitest";

const suite = fileURLToPath(new URL("..", import.meta.url));
const tsc = path.join(suite, "../../tooling/build/src/tsc.js");

/**
 * Generates `./paths.js` from an OpenAPI document, and checks a program against it. It gives what
 * the compiler printed, and fails on any error.
 */
export async function typecheck(document, program) {
  // Inside the suite, so that the program finds the suite's packages.
  const scratch = path.join(suite, "node_modules/.cache");
  await mkdir(scratch, { recursive: true });
  const folder = await mkdtemp(path.join(scratch, "openapi-"));
  onTestFinished(() => rm(folder, { recursive: true }));

  const files = {
    "paths.d.ts": astToString(await openapiTS(structuredClone(document))),
    "program.mts": program,
    "tsconfig.json": JSON.stringify({
      extends: path.join(suite, "tsconfig.json"),
      files: ["program.mts"],
      include: [],
    }),
  };
  for (const [name, text] of Object.entries(files)) await writeFile(path.join(folder, name), text);
  const args = [tsc, "--project", folder, "--extendedDiagnostics", "--singleThreaded"];
  const { stdout } = await promisify(execFile)(process.execPath, args).catch((failure) => {
    throw new Error(failure.stdout || failure.message);
  });
  return stdout;
}
