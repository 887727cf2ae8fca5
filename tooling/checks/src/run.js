import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs a program and gives what it printed. If it fails, the error's message has all of that. */
export async function run(program, args, cwd) {
  try {
    const { stdout } = await promisify(execFile)(program, args, { cwd, maxBuffer: 2 ** 26 });
    return stdout;
  } catch (cause) {
    throw new Error(`${program} ${args.join(" ")} failed:\n${cause.stdout}\n${cause.stderr}`, {
      cause,
    });
  }
}
