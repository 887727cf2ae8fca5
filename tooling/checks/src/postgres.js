// A real Postgres for the slow checks, on a port and in a folder of its own.
import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { freePort, HOST } from "../../../packages/resilience/test/servers.js";

/** Debian keeps the server's programs here, off the PATH, in a folder for each version. */
const DEBIAN_HOME = "/usr/lib/postgresql";

const SHUTDOWN_SIGNALS = { fast: "SIGINT", immediate: "SIGQUIT" };

function findPrograms() {
  const versions = existsSync(DEBIAN_HOME) ? readdirSync(DEBIAN_HOME).sort((a, b) => b - a) : [];
  return [
    ...versions.map((version) => path.join(DEBIAN_HOME, version, "bin")),
    ...process.env.PATH.split(path.delimiter),
  ].find((folder) => ["initdb", "postgres"].every((name) => existsSync(path.join(folder, name))));
}

/** Why the tests that need Postgres are to be skipped, if they are. TURNOUT_REQUIRE_POSTGRES=1 forbids that. */
export function reasonToSkipPostgres() {
  if (findPrograms()) return undefined;
  const problem = "The Postgres server is not installed";
  if (process.env.TURNOUT_REQUIRE_POSTGRES !== "1") return problem;
  throw new Error(`${problem}, and TURNOUT_REQUIRE_POSTGRES=1 forbids skipping its tests`);
}

/** Postgres refuses to run as root. */
function unprivilegedUser() {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

/**
 * Starts an empty Postgres, whose `url` needs no password. `stop` and `start` keep the port and the
 * data. A `fast` stop tells each client why, and an `immediate` one is a crash. End with `remove`.
 */
export async function startPostgres() {
  const program = (name) => path.join(findPrograms(), name);
  const folder = mkdtempSync(path.join(tmpdir(), "turnout-postgres-"));
  const user = unprivilegedUser();
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: { ...process.env, LC_ALL: "C" } };
  const port = await freePort();
  const settings = [`listen_addresses=${HOST}`, `port=${port}`, "unix_socket_directories="];
  let running;

  async function start() {
    const flags = [...settings, "fsync=off"].flatMap((setting) => ["-c", setting]);
    const server = spawn(program("postgres"), ["-D", folder, ...flags], options);
    running = { server, exited: once(server, "close") };
    let log = "";
    await new Promise((resolve, reject) => {
      server.stderr.on("data", function untilReady(chunk) {
        if (!(log += chunk).includes("ready to accept connections")) return;
        server.stderr.off("data", untilReady).resume();
        resolve();
      });
      running.exited.then(() => reject(new Error(`Postgres did not start:\n${log}`)), reject);
    });
  }

  async function stop(mode = "fast") {
    running?.server.kill(SHUTDOWN_SIGNALS[mode]);
    await running?.exited;
  }

  async function restart(mode) {
    await stop(mode);
    await start();
  }

  async function remove() {
    await stop("immediate");
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const flags = ["--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-sync"];
    await promisify(execFile)(program("initdb"), ["-D", folder, ...flags], options);
    await start();
  } catch (error) {
    await remove();
    throw error;
  }
  return {
    url: `postgres://postgres@${HOST}:${port}/postgres`,
    port,
    start,
    stop,
    restart,
    remove,
  };
}
