import path from "node:path";
import { rolldown } from "rolldown";
import { OUTPUT, sourceEntries } from "./manifest.js";

const EXTENSIONS = { esm: "js", cjs: "cjs" };

/** Bundles a package's entries for Node, as ES modules and as CommonJS. Entries share what they both use. */
export async function bundle(dir, manifest) {
  const build = await rolldown({
    cwd: dir,
    input: Object.fromEntries(sourceEntries(manifest).map(({ name, source }) => [name, source])),
    external: (id) => !id.startsWith(".") && !path.isAbsolute(id),
    platform: "node",
  });
  for (const [format, extension] of Object.entries(EXTENSIONS)) {
    await build.write({
      format,
      dir: path.join(dir, OUTPUT.bundles),
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared/[name].${extension}`,
      exports: "named",
      strict: true,
      keepNames: true,
      minifyInternalExports: false,
      // Editors read the documentation from the declarations, and the maps point at `src`, which ships.
      comments: { jsdoc: false },
      sourcemap: true,
      sourcemapExcludeSources: true,
    });
  }
  await build.close();
}
