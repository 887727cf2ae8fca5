import { messageOf } from "@turnout/core/integration";
import { now } from "../state/clock.js";
import type { Driver } from "./client.js";
import type { Script } from "./script.js";

export interface Command {
  readonly script: Script;
  readonly key: string;
  readonly args: readonly (string | number)[];
  /** Whether the server must ignore it once this process has stopped waiting for the answer. */
  readonly expires: boolean;
}

/**
 * Runs scripts on one server, within a deadline. A client holds on to commands through an outage
 * and sends them afterwards, so the deadline travels with the command, for the server to enforce.
 */
export class Server {
  readonly #driver: Driver;
  readonly #timeoutMs: number;
  /** What to add to this process's clock to get the server's. A guess, until it has answered. */
  #clockOffset = Date.now() - now();

  constructor(driver: Driver, timeoutMs: number) {
    this.#driver = driver;
    this.#timeoutMs = timeoutMs;
  }

  run(command: Command): Promise<string[]> {
    const timeoutMs = this.#timeoutMs;
    const wait = { until: now() + timeoutMs, isOver: false };
    return new Promise((resolve, reject) => {
      const giveUp = () => {
        wait.isOver = true;
        reject(new Error(`Redis did not answer within ${timeoutMs} ms`));
      };
      // Timers run before sockets are read. If this process was busy, the answer may be waiting.
      const timer = setTimeout(() => setImmediate(giveUp), timeoutMs);
      const answered = async () => {
        let answer = await this.#send(command, wait);
        // Late while we still wait: the clock was misjudged, and that reply has put it right.
        if (!answer && !wait.isOver) answer = await this.#send(command, wait);
        if (answer) resolve(answer);
        else giveUp();
      };
      void answered()
        .catch(reject)
        .finally(() => clearTimeout(timer));
    });
  }

  /** Gives nothing if the server found the command late. */
  async #send(command: Command, wait: { readonly until: number; readonly isOver: boolean }) {
    const { script, key, expires } = command;
    const deadline = expires ? Math.floor(wait.until + this.#clockOffset) : "";
    const args = [...command.args, deadline].map(String);
    const reply = await this.#driver.evalSha(script.sha, key, args).catch((error: unknown) => {
      // The server forgets its scripts on a restart, a failover and SCRIPT FLUSH.
      if (wait.isOver || !messageOf(error).includes("NOSCRIPT")) throw error;
      return this.#driver.eval(script.source, key, args);
    });
    const [time, outcome, ...answer] = (reply as unknown[]).map(String);
    this.#clockOffset = Number(time) - now();
    return outcome === "done" ? answer : undefined;
  }
}
