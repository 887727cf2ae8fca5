import { createTwoslasher } from "twoslash";
import ts from "typescript";
import { EXAMPLES } from "./folders.js";

const twoslash = createTwoslasher({
  tsModule: ts,
  vfsRoot: EXAMPLES,
  compilerOptions: {
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: ["node"],
    experimentalDecorators: true,
  },
  // The tests check the examples, and doing it again here would only take time.
  handbookOptions: { noErrors: true },
});

/**
 * A Shiki transformer that puts each name's type in an attribute, for the theme's one pop-up.
 * VitePress's own integration makes a Vue component of every hover, which takes gigabytes to build.
 */
export const hovers = {
  name: "hovers",
  preprocess(source, options) {
    if (!options.meta?.__raw?.includes("twoslash")) return source;
    const { code, hovers: found } = twoslash(source, "ts");
    options.decorations = found.map(({ start, length, text, docs = "" }) => ({
      start,
      end: start + length,
      properties: { "data-type": text, "data-docs": docs.split("\n\n")[0] },
    }));
    return code.trimEnd();
  },
};
