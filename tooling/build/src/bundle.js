import path from "node:path";
import { rolldown } from "rolldown";
import { OUTPUT, sourceEntries } from "./manifest.js";

const EXTENSIONS = { esm: "js", cjs: "cjs" };

/** Bundles a package's entries for Node, as ES modules and as CommonJS. Entries share what they both use. */
export async function bundle(dir, manifest) {
  const entries = sourceEntries(manifest);
  const main = path.join(dir, entries.find(({ subpath }) => subpath === ".").source);
  const build = await rolldown({
    cwd: dir,
    input: Object.fromEntries(entries.map(({ name, source }) => [name, source])),
    external: (id) => !id.startsWith(".") && !path.isAbsolute(id),
    platform: "node",
    preserveEntrySignatures: "allow-extension",
  });
  for (const [format, extension] of Object.entries(EXTENSIONS)) {
    await build.write({
      format,
      dir: path.join(dir, OUTPUT.bundles),
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared/[name].${extension}`,
      // Two shared files, in place of one for each set of entries that has a module in common.
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [
          {
            debugName: "shared",
            minShareCount: 2,
            name: (id, graph) => (isReachedFrom(main, id, graph) ? "main" : "others"),
          },
        ],
      },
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

function isReachedFrom(entry, id, graph) {
  const importers = new Set([id]);
  for (const module of importers) {
    graph.getModuleInfo(module)?.importers.forEach((importer) => importers.add(importer));
  }
  return importers.has(entry);
}
