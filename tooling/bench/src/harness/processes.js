import { fork } from "node:child_process";
import { once } from "node:events";

/**
 * Forks a module and waits for its first message. `measure` asks it for another, and `stop` ends
 * the process.
 */
export async function startProcess(moduleUrl, args = [], { execArgv = [] } = {}) {
  const child = fork(moduleUrl, args, { execArgv });
  const closed = once(child, "close");
  const nextMessage = () =>
    new Promise((resolve, reject) => {
      child.once("message", resolve);
      closed.then(
        ([code]) => reject(new Error(`${moduleUrl} ${args.join(" ")} ended with ${code}`)),
        reject,
      );
    });
  const measure = () => {
    child.send("measure");
    return nextMessage();
  };
  const stop = async () => {
    child.kill();
    await closed;
  };
  return { message: await nextMessage(), measure, stop };
}

/** For a forked module: says that it is ready, and then answers each `measure`. */
export function measureOnRequest(measure) {
  process.on("message", async () => process.send(await measure()));
  process.send("ready");
}

/** Measures nanoseconds a call. A process of its own keeps one library's type feedback from slowing the next. */
export function startTimer(moduleUrl, exportName) {
  return startProcess(new URL("timer.js", import.meta.url), [String(moduleUrl), exportName]);
}
