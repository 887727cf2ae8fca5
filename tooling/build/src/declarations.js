import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { OUTPUT, sourceEntries } from "./manifest.js";

const DECLARATION = /\.d\.ts(\.map)?$/;

/** Gives CommonJS its declarations, from those that the compiler wrote for the ES modules. */
export function addCommonTypes(dir, manifest) {
  const [modules, common] = [OUTPUT.modules, OUTPUT.commonTypes].map((to) => path.join(dir, to));
  const files = readdirSync(modules, { recursive: true }).filter((file) => DECLARATION.test(file));
  for (const file of files) cpSync(path.join(modules, file), path.join(common, file));
  writeFileSync(path.join(common, "package.json"), `{ "type": "commonjs" }\n`);
  if (usesOthersTypes(manifest)) return;

  // With one set for both formats, a `Result` is the same type in a project's .cts and .mts files.
  for (const file of files) rmSync(path.join(modules, file));
  for (const { stem } of sourceEntries(manifest)) {
    const target = path.posix.relative(
      path.posix.dirname(`${OUTPUT.modules}/${stem}`),
      `${OUTPUT.commonTypes}/${stem}.js`,
    );
    writeFileSync(path.join(modules, `${stem}.d.ts`), `export * from "${target}";\n`);
  }
}

/** Another library may have types for each format, and ours have to meet the ones that the app sees. */
function usesOthersTypes({ dependencies, peerDependencies }) {
  const names = Object.keys({ ...dependencies, ...peerDependencies });
  return names.some((name) => name !== "@turnout/core");
}
