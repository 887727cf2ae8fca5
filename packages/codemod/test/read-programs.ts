import fs from "node:fs";
import path from "node:path";

const folder = path.join(import.meta.dirname, "programs");

/** The names and texts of the programs that run on this version of neverthrow, and in this mode. */
export function readPrograms({ major, exact }) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts") && (exact || name !== "exact-only.ts"))
    .filter((name) => Number(/^since-(\d)/.exec(name)?.[1] ?? 0) <= major)
    .sort()
    .map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]);
}
