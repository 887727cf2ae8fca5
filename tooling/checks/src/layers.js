import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { filesIn } from "./workspace.js";

/**
 * Every way in which the value imports under a `src` folder fail to go one way, as sentences.
 * `layers` lists the folders of each layer, lowest first. Any other folder is above them all.
 */
export function findTangles(src, layers = []) {
  const imports = [...filesIn(src)]
    .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file))
    .flatMap((file) => valueImports(file).map((target) => [file, target]))
    .map((ends) => ends.map((file) => path.relative(src, file).split(path.sep)));
  return [...upwardImports(imports, layers), ...folderCircles(imports)];
}

function valueImports(file) {
  const { statements } = ts.createSourceFile(file, readFileSync(file, "utf8"), "latest");
  return statements
    .filter((node) => node.moduleSpecifier?.text.startsWith("."))
    .filter((node) => !(node.isTypeOnly || node.importClause?.isTypeOnly))
    .map((node) => path.resolve(file, "..", node.moduleSpecifier.text.replace(/\.js$/, ".ts")));
}

function* upwardImports(imports, layers) {
  const heights = new Map(layers.flatMap((folders, i) => folders.map((folder) => [folder, i])));
  const layerOf = ([folder]) => heights.get(folder) ?? Infinity;
  for (const [from, to] of imports) {
    if (layerOf(to) > layerOf(from)) yield `${from.join("/")} imports ${to.join("/")}, above it`;
  }
}

function* folderCircles(imports) {
  const importsOf = new Map();
  for (const [from, to] of imports) {
    // An import counts for the two sibling folders at which the paths part.
    const depth = from.findIndex((part, index) => part !== to[index]) + 1;
    if (depth === from.length || depth === to.length) continue;
    const [source, target] = [from, to].map((parts) => parts.slice(0, depth).join("/"));
    importsOf.set(source, (importsOf.get(source) ?? new Set()).add(target));
  }

  const cleared = new Set();
  function* visit(folder, trail) {
    if (trail.includes(folder)) yield [...trail.slice(trail.indexOf(folder)), folder].join(" -> ");
    else if (!cleared.has(folder)) {
      for (const next of importsOf.get(folder) ?? []) yield* visit(next, [...trail, folder]);
      cleared.add(folder);
    }
  }
  for (const folder of [...importsOf.keys()].sort()) yield* visit(folder, []);
}
