import { err, ok, UnavailableError, type Result } from "@turnout/core";
import { messageOf } from "@turnout/core/integration";
import type { Report } from "../policy/events.js";
import { now } from "../state/clock.js";
import type { Driver } from "./client.js";
import type { Script } from "./script.js";

export type Reply = Result<string[], UnavailableError>;

export interface ConnectionSettings {
  readonly prefix: string;
  readonly refusesWhenDown: boolean;
  readonly timeoutMs: number;
  readonly pauseMs: number;
  readonly report: Report | undefined;
}

/** Runs scripts within a deadline, and keeps track of whether Redis is down. It never rejects. */
export class Connection {
  readonly settings: ConnectionSettings;
  readonly #driver: Driver;
  #outage: { readonly error: UnavailableError; nextTryAt: number } | undefined;

  constructor(driver: Driver, settings: ConnectionSettings) {
    this.#driver = driver;
    this.settings = settings;
  }

  /** For runs. In an outage only one in each `pauseMs` tries Redis, so the rest do not wait. */
  ask(script: Script, key: string, args: readonly (string | number)[]): Promise<Reply> {
    const outage = this.#outage;
    if (outage) {
      if (now() < outage.nextTryAt) return Promise.resolve(err(outage.error));
      outage.nextTryAt = now() + this.settings.pauseMs;
    }
    return this.insist(script, key, args);
  }

  /** For what must not be skipped lightly, such as an invalidation. */
  async insist(script: Script, key: string, args: readonly (string | number)[]): Promise<Reply> {
    // An offline client would queue the command, and replay it long after its answer mattered.
    if (this.#outage && this.#driver.isOffline()) return err(this.#outage.error);
    try {
      const reply = await this.#withinDeadline(script, key, args.map(String));
      const strings = (reply as unknown[]).map(String);
      this.#noteSuccess();
      return ok(strings);
    } catch (cause) {
      return err(this.#noteFailure(cause));
    }
  }

  #withinDeadline(script: Script, key: string, args: string[]): Promise<unknown> {
    const { timeoutMs } = this.settings;
    let isLate = false;
    const reply = this.#driver.evalSha(script.sha, key, args).catch((error: unknown) => {
      // The server forgets its scripts on a restart, a failover and SCRIPT FLUSH.
      if (isLate || !messageOf(error).includes("NOSCRIPT")) throw error;
      return this.#driver.eval(script.source, key, args);
    });

    return new Promise((resolve, reject) => {
      const giveUp = () => {
        isLate = true;
        reject(new Error(`Redis did not answer within ${timeoutMs} ms`));
      };
      // Timers run before sockets are read. If this process was busy, the answer may be waiting.
      const timer = setTimeout(() => setImmediate(giveUp), timeoutMs);
      void reply.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  #noteSuccess(): void {
    if (this.#outage === undefined) return;
    this.#outage = undefined;
    this.settings.report?.("redis.restored", {});
  }

  #noteFailure(cause: unknown): UnavailableError {
    const { pauseMs, report } = this.settings;
    const error = new UnavailableError("Redis is unavailable", { cause, retryAfterMs: pauseMs });
    const isNew = this.#outage === undefined;
    this.#outage = { error, nextTryAt: now() + pauseMs };
    if (isNew) report?.("redis.lost", {}, error);
    return error;
  }
}
