import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { build } from "esbuild";
import { binaryOf, home, suite } from "./runtimes.js";

/** No telemetry, no update checks, no proxy of the machine's, and caches beside the binaries. */
const ENVIRONMENT = {
  DO_NOT_TRACK: "1",
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0",
  DENO_NO_UPDATE_CHECK: "1",
  DENO_DIR: path.join(home, "deno-cache"),
  NO_COLOR: "1",
};

// Without nodejs_compat, so that the use of any Node module or global fails.
const WORKERD_CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "shop", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2026-01-01",
    )),
    (name = "internet", network = (allow = ["local"])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "shop")],
);`;

/** Each gives the arguments that make its runtime serve the app, and print `{ port }` as JSON. */
const COMMANDS = {
  bun: () => ["--no-install", "app/bun.js"],
  deno: () => ["run", "--no-lock", "--no-remote", "--allow-net=127.0.0.1", "app/deno.js"],
  async workerd() {
    await build({
      entryPoints: [path.join(suite, "app/workerd.js")],
      outfile: path.join(home, "worker.js"),
      bundle: true,
      logLevel: "silent",
      format: "esm",
      conditions: ["workerd", "worker"],
    });
    const config = path.join(home, "worker.capnp");
    writeFileSync(config, WORKERD_CONFIG);
    return ["serve", config, "--control-fd=1"];
  },
};

/** Serves the app on a loopback port. It imports the packages as they are built. */
export async function start(runtime) {
  const child = spawn(binaryOf(runtime), await COMMANDS[runtime](), {
    cwd: suite,
    env: ENVIRONMENT,
  });
  let complaints = "";
  child.stderr.on("data", (text) => (complaints += text));
  const closed = once(child, "close");
  const [line] = await Promise.race([
    once(createInterface(child.stdout), "line"),
    closed.then(() => Promise.reject(new Error(`${runtime} did not start:\n${complaints}`))),
  ]);
  return {
    origin: `http://127.0.0.1:${JSON.parse(line).port}`,
    async stop() {
      child.kill("SIGKILL");
      await closed;
    },
  };
}
