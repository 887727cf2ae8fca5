import { fork } from "node:child_process";
import { once } from "node:events";

/** Forks a module and waits for its first message. `stop` ends the process. */
export async function startProcess(moduleUrl, args = [], { execArgv = [] } = {}) {
  const child = fork(moduleUrl, args, { execArgv });
  const closed = once(child, "close");
  const message = await new Promise((resolve, reject) => {
    child.once("message", resolve);
    closed.then(
      ([code]) => reject(new Error(`${moduleUrl} ${args.join(" ")} ended with ${code}`)),
      reject,
    );
  });
  const stop = async () => {
    child.kill();
    await closed;
  };
  return { message, stop };
}

/** Nanoseconds a call. A process of its own keeps one library's type feedback from slowing the next. */
export async function timeInProcess(moduleUrl, exportName, { durationMs = 200 } = {}) {
  const timer = new URL("timer.js", import.meta.url);
  const { message, stop } = await startProcess(timer, [
    String(moduleUrl),
    exportName,
    String(durationMs),
  ]);
  await stop();
  return message.nanoseconds;
}
