// Does what every workspace's `typecheck` script does, in one run of the compiler, which then reads
// the libraries' declarations once and not once for each workspace.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { readManifest } from "@turnout/build/manifest";
import { root } from "./workspace.js";

const COMMAND = /^node \.\.\/\.\.\/tooling\/build\/src\/tsc\.js(?: -p (\S+))?$/;

function projectsOf(workspace) {
  const commands = readManifest(path.join(root, workspace)).scripts?.typecheck?.split(" && ") ?? [];
  return commands.map((command) => {
    const [matches, project = "."] = COMMAND.exec(command) ?? [];
    if (!matches) throw new Error(`${workspace}: \`typecheck\` may only run tsc.js [-p project]`);
    return path.join(workspace, project);
  });
}

const projects = ["packages", "apps", "suites", "tooling"]
  .flatMap((group) => readdirSync(path.join(root, group)).map((name) => path.join(group, name)))
  .filter((workspace) => existsSync(path.join(root, workspace, "package.json")))
  .flatMap(projectsOf);

const args = ["tooling/build/src/tsc.js", "--build", "--force", "--singleThreaded", ...projects];
process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status ?? 1;
