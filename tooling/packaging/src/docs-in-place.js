// For a package's `prepack` and `postpack`: `add` puts the tarball's documentation in the package's
// folder, and `remove` undoes that. An install from git packs a clone, and never runs `postpack`.
import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { docsOfPackage, writeFiles } from "@turnout/docs/src/offline.js";

const UNDO = ".scratch/before-packing.json";

function add() {
  if (existsSync(UNDO)) throw new Error("An earlier pack did not finish: run `pnpm postpack` here");
  const files = docsOfPackage(path.basename(process.cwd()));
  const names = [...files.keys()];
  const undo = {
    added: [...new Set(names.map((name) => name.split("/")[0]))].filter((top) => !existsSync(top)),
    replaced: names.filter(existsSync).map((name) => [name, readFileSync(name, "base64")]),
  };
  writeFiles(".", [[UNDO, JSON.stringify(undo)], ...files]);
}

function remove() {
  const { added, replaced } = JSON.parse(readFileSync(UNDO, "utf8"));
  writeFiles(
    ".",
    replaced.map(([name, content]) => [name, Buffer.from(content, "base64")]),
  );
  for (const name of [...added, UNDO]) rmSync(name, { recursive: true, force: true });
}

const command = { add, remove }[process.argv[2]];
if (!command) throw new Error("Usage: docs-in-place.js add|remove");
command();
