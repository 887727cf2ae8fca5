// Fills in `exports` and its companions for the given package folders, from each entry's source file.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { derivedFields, readManifest } from "./manifest.js";

for (const dir of process.argv.slice(2)) {
  const manifest = readManifest(dir);
  const derived = derivedFields(manifest);
  const fields = Object.entries(manifest).flatMap(([name, value]) => {
    if (name === "exports") return Object.entries(derived);
    return name in derived ? [] : [[name, value]];
  });
  const text = JSON.stringify(Object.fromEntries(fields), undefined, 2);
  writeFileSync(path.join(dir, "package.json"), `${text}\n`);
}
