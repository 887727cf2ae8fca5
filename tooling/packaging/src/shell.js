import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "@turnout/checks/workspace";
import { execa } from "execa";

const { packageManager } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));

// Scripts inherit this workspace's settings, and a NODE_PATH through which `require` would find
// packages that a project never installed. Only the way to the registry may pass.
const OF_THE_WORKSPACE = /^(npm_|pnpm_|NODE_PATH$|VITEST|FORCE_COLOR$)/;
const OF_THE_MACHINE = /^npm_config_(registry|.*proxy|cafile|userconfig|cache|store_dir)$/;
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => OF_THE_MACHINE.test(name) || !OF_THE_WORKSPACE.test(name),
  ),
);

/** Runs a program as from a user's own shell, and gives the lines that it printed. */
export async function shell(program, args, cwd) {
  const { stdout } = await execa(program, args, { cwd, env, extendEnv: false, stdin: "ignore" });
  return stdout === "" ? [] : stdout.split(/\r?\n/);
}

/** Runs the pinned pnpm, whether or not one is installed. */
export function pnpm(args, cwd) {
  return shell("npx", ["--yes", packageManager, ...args], cwd);
}

/** Runs the Node that runs this script. */
export function node(args, cwd) {
  return shell(process.execPath, args, cwd);
}
