import { fork } from "node:child_process";
import { once } from "node:events";

/** Starts service.js. An unhandled rejection ends that process, which `onCrash` is told of. */
export async function spawnService(options, onCrash) {
  const child = fork(new URL("service.js", import.meta.url), [JSON.stringify(options)], {
    execArgv: ["--expose-gc", "--unhandled-rejections=strict"],
  });
  const exited = once(child, "exit").then(([code]) => {
    if (!child.killed) onCrash(`${options.name} ended by itself, with code ${code}`);
  });
  const nextMessage = () =>
    Promise.race([
      once(child, "message").then(([message]) => message),
      exited.then(() => Promise.reject(new Error(`${options.name} is not running`))),
    ]);

  const url = await nextMessage();
  return {
    url,
    port: Number(new URL(url).port),
    ask(...question) {
      child.send(question);
      return nextMessage();
    },
    async kill() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}
