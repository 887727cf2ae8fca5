// Fills in `exports` and its companions for the given package folders, from each entry's source file.
import { derivedFields, readManifest, writeManifest } from "./manifest.js";

for (const dir of process.argv.slice(2)) {
  const manifest = readManifest(dir);
  const derived = derivedFields(manifest);
  const fields = Object.entries(manifest).flatMap(([name, value]) => {
    if (name === "exports") return Object.entries(derived);
    return name in derived ? [] : [[name, value]];
  });
  writeManifest(dir, Object.fromEntries(fields));
}
