// TypeScript 7's `tsc`. As a bin it would clash with that of version 6, which ESLint needs.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

const manifest = createRequire(import.meta.url).resolve("typescript-7/package.json");
await import(pathToFileURL(path.join(manifest, "../bin/tsc")));
