import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { OUTPUT, sourceEntries } from "./manifest.js";

const COMMENT = /\/\*[^]*?\*\//g;
const SPECIFIER = /\b(?:from|import|module) ?\(?"([^"]+)"/g;
const SAME_IN_BOTH_FORMATS = /^(node:|@turnout\/core\b)/;

/**
 * Gives CommonJS its declarations, from those that the compiler wrote for the ES modules. Where one
 * copy can serve both, the ES module's forwards to it. A `Result` is then the same type in a project's
 * .cts and .mts files, and an interface that is merged into a test runner's is merged once.
 */
export function addCommonTypes(dir, manifest) {
  const [modules, common] = [OUTPUT.modules, OUTPUT.commonTypes].map((to) => path.join(dir, to));
  const files = readdirSync(modules, { recursive: true })
    .filter((file) => file.endsWith(".d.ts"))
    .map((file) => file.replaceAll(path.sep, "/"));
  for (const file of files.flatMap((each) => [each, `${each}.map`])) {
    cpSync(path.join(modules, file), path.join(common, file));
  }
  writeFileSync(path.join(common, "package.json"), `{ "type": "commonjs" }\n`);

  const importsOf = new Map(files.map((file) => [file, readImports(modules, file)]));
  const separate = reachingOtherLibraries(importsOf);
  const needed = new Set([
    ...sourceEntries(manifest).map(({ stem }) => `${stem}.d.ts`),
    ...[...separate].flatMap((file) => importsOf.get(file)),
  ]);
  for (const file of files.filter((each) => !separate.has(each))) {
    rmSync(path.join(modules, `${file}.map`));
    if (needed.has(file)) writeFileSync(path.join(modules, file), forwarding(file));
    else rmSync(path.join(modules, file));
  }
}

/** The packages that a declaration file names, and the package's own files, as paths like its own. */
function readImports(folder, file) {
  const text = readFileSync(path.join(folder, file), "utf8").replace(COMMENT, "");
  return Array.from(text.matchAll(SPECIFIER), ([, specifier]) =>
    specifier.startsWith(".")
      ? path.posix.join(file, "..", specifier).replace(/js$/, "d.ts")
      : specifier,
  );
}

/** Another library may have types for each format, and ours have to meet the ones that the app sees. */
function reachingOtherLibraries(importsOf) {
  const isLibrary = (name) => !importsOf.has(name) && !SAME_IN_BOTH_FORMATS.test(name);
  const importersOf = (test) =>
    [...importsOf.keys()].filter((file) => importsOf.get(file).some(test));
  const files = new Set(importersOf(isLibrary));
  for (const file of files) importersOf((name) => name === file).forEach((each) => files.add(each));
  return files;
}

function forwarding(file) {
  const from = path.posix.dirname(`${OUTPUT.modules}/${file}`);
  const target = path.posix.relative(from, `${OUTPUT.commonTypes}/${file}`);
  return `export * from "${target.replace(/d\.ts$/, "js")}";\n`;
}
