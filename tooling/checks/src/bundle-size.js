import path from "node:path";
import { gzipSync } from "node:zlib";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build, transform } from "esbuild";
import { rollup } from "rollup";

const BUNDLERS = {
  /** As Vite does it: Rollup shakes the tree, and esbuild minifies what is left. */
  async rollup(source, resolveDir) {
    const input = path.join(resolveDir, "entry.js");
    const entry = {
      name: "entry",
      resolveId: (id) => (id === input ? id : undefined),
      load: (id) => (id === input ? source : undefined),
    };
    const bundle = await rollup({
      input,
      plugins: [entry, nodeResolve({ browser: true, preferBuiltins: false })],
      onwarn(warning) {
        if (warning.code === "UNRESOLVED_IMPORT") throw new Error(warning.message);
      },
    });
    const { output } = await bundle.generate({ format: "esm", inlineDynamicImports: true });
    return (await transform(output[0].code, { minify: true, format: "esm" })).code;
  },

  async esbuild(source, resolveDir) {
    const { outputFiles } = await build({
      stdin: { contents: source, resolveDir },
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      write: false,
    });
    return outputFiles[0].text;
  },
};

/** Bytes of a module once it is bundled for a browser, minified and gzipped, by each bundler. */
export async function bundleSizes(source, resolveDir) {
  const sizes = {};
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    sizes[name] = gzipSync(await bundle(source, resolveDir), { level: 9 }).length;
  }
  return sizes;
}
