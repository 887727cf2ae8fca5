import { execFile } from "node:child_process";
import { cp, mkdir, realpath, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { expect } from "vitest";

const require = createRequire(import.meta.url);

export const versionOf = (name) => require(`${name}/package.json`).version;

/** Runs a command to its end, whatever its exit code. */
function run(cwd, command, ...args) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

async function pnpm(cwd, ...args) {
  const { code, stdout, stderr } = await run(cwd, "pnpm", ...args);
  if (code !== 0) throw new Error(`pnpm ${args.join(" ")} failed (${code}):\n${stdout}${stderr}`);
}

/** Packs what is built. `prepack` would rebuild it while other packages' tests are reading it. */
async function pack(name, folder) {
  const tarball = path.join(folder, `${path.basename(name)}.tgz`);
  const home = path.dirname(require.resolve(`${name}/package.json`));
  await pnpm(home, "pack", "--config.ignore-scripts=true", "--out", tarball);
  return `file:${tarball}`;
}

/** Packs core and the plugin, as dependencies for a manifest. */
export async function packAll(folder) {
  const names = ["@turnout/core", "@turnout/eslint-plugin"];
  const packed = names.map(async (name) => [name, await pack(name, folder)]);
  return Object.fromEntries(await Promise.all(packed));
}

/** What a run of ESLint with `--format json` found, each as its line and its rule. */
export function findings({ stdout, stderr }) {
  expect(stderr).toBe("");
  const messages = JSON.parse(stdout).flatMap((file) => file.messages);
  return messages.map(({ line, ruleId }) => `${line} ${ruleId}`);
}

/** The same, for a file in which each line that should be reported ends in the name of its rule. */
export function markedFindings(source) {
  return source
    .split("\n")
    .flatMap((text, index) =>
      (text.split("// ")[1]?.split(" ") ?? []).map((rule) => `${index + 1} @turnout/${rule}`),
    );
}

/** Installs a project in a folder outside the workspace. */
export async function createConsumer(folder, { dependencies, flags, files, type = "module" }) {
  const manifest = { name: "consumer", private: true, type, dependencies };
  await mkdir(folder);
  for (const [name, text] of Object.entries({
    ...files,
    "package.json": JSON.stringify(manifest),
  })) {
    await writeFile(path.join(folder, name), text);
  }
  await pnpm(folder, "install", "--prefer-offline", "--no-frozen-lockfile", ...flags);

  // pnpm would link an alias to the same files, and this has to be a copy.
  const modules = path.join(folder, "node_modules");
  const core = await realpath(path.join(modules, "@turnout/core"));
  await cp(core, path.join(modules, "other-core"), { recursive: true });

  const node = (...args) => run(folder, process.execPath, ...args);
  return {
    eslintVersion: require(path.join(modules, "eslint/package.json")).version,
    node,
    eslint: (...args) => node("node_modules/eslint/bin/eslint.js", ...args),
    tsc: () => node("node_modules/typescript/bin/tsc"),
  };
}
