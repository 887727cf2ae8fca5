import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Compiles a workspace's `src` against its dependencies' builds, and says whether it was free of errors. */
export function compile(dir, outDir) {
  const config = {
    extends: path.join(dir, "tsconfig.json"),
    compilerOptions: {
      noEmit: false,
      customConditions: [],
      rootDir: path.join(dir, "src"),
      outDir: path.join(dir, outDir),
    },
    include: [path.join(dir, "src")],
    exclude: ["test", "test-d"].map((kind) => path.join(dir, `**/*.${kind}.ts`)),
  };
  const file = path.join(dir, "dist/tsconfig.json");
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(config));
  const tsc = path.join(import.meta.dirname, "tsc.js");
  // Workspaces build side by side, and each thread of the compiler would repeat much of the work.
  const args = [tsc, "-p", file, "--singleThreaded"];
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit" });
  rmSync(file);
  return status === 0;
}
