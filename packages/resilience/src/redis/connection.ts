import { err, ok, UnavailableError, type Result } from "@turnout/core";
import type { REDIS_EVENTS, Report } from "../policy/events.js";
import { now } from "../state/clock.js";
import type { Driver, NodeAddress } from "./client.js";
import type { Script } from "./script.js";
import { Server, type Command } from "./server.js";

export type Reply = Result<string[], UnavailableError>;

export interface ConnectionSettings {
  readonly prefix: string;
  readonly refusesWhenDown: boolean;
  readonly timeoutMs: number;
  readonly pauseMs: number;
  readonly report: Report<typeof REDIS_EVENTS> | undefined;
}

interface Outage {
  readonly error: UnavailableError;
  /** The key that met it. After a failover, its new node's first answer ends the outage. */
  readonly key: string;
  nextTryAt: number;
}

/** Runs scripts, and keeps track of which nodes of Redis are down. It never rejects. */
export class Connection {
  readonly settings: ConnectionSettings;
  readonly #driver: Driver;
  readonly #servers = new Map<NodeAddress, Server>();
  readonly #outages = new Map<NodeAddress, Outage>();

  constructor(driver: Driver, settings: ConnectionSettings) {
    this.#driver = driver;
    this.settings = settings;
  }

  /** For runs. In an outage only one in each `pauseMs` tries Redis, so the rest do not wait. */
  ask(script: Script, key: string, args: Command["args"]): Promise<Reply> {
    const node = this.#driver.nodeOf(key);
    const outage = this.#outages.get(node);
    if (outage) {
      if (now() < outage.nextTryAt) return Promise.resolve(err(outage.error));
      outage.nextTryAt = now() + this.settings.pauseMs;
    }
    return this.#run(node, { script, key, args, expires: true });
  }

  /** For what must not be skipped lightly, and is better late than never, such as an invalidation. */
  insist(script: Script, key: string, args: Command["args"]): Promise<Reply> {
    return this.#run(this.#driver.nodeOf(key), { script, key, args, expires: false });
  }

  async #run(node: NodeAddress, command: Command): Promise<Reply> {
    const outage = this.#outages.get(node);
    // An offline client would queue the command, and replay it long after its answer mattered.
    if (outage && this.#driver.isOffline()) return err(outage.error);
    const server = this.#servers.get(node) ?? new Server(this.#driver, this.settings.timeoutMs);
    this.#servers.set(node, server);
    try {
      const answer = await server.run(command);
      this.#noteSuccess(node);
      return ok(answer);
    } catch (cause) {
      return err(this.#noteFailure(node, command.key, cause));
    }
  }

  #noteSuccess(answering: NodeAddress): void {
    for (const [node, { key }] of this.#outages) {
      if (node !== answering && this.#driver.nodeOf(key) !== answering) continue;
      this.#outages.delete(node);
      this.settings.report?.("redis.restored", fieldsOf(node));
    }
  }

  #noteFailure(node: NodeAddress, key: string, cause: unknown): UnavailableError {
    const { pauseMs, report } = this.settings;
    const error = new UnavailableError("Redis is unavailable", { cause, retryAfterMs: pauseMs });
    const isNew = !this.#outages.has(node);
    this.#outages.set(node, { error, key, nextTryAt: now() + pauseMs });
    if (isNew) report?.("redis.lost", fieldsOf(node), error);
    return error;
  }
}

function fieldsOf(node: NodeAddress) {
  return node === undefined ? {} : { node };
}
