import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** Bytes of a module once it is bundled for a browser, minified and gzipped. */
export async function bundleSize(source, resolveDir) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
