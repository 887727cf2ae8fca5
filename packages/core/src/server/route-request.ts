import type { RouteRequest } from "../mounting/route.js";
import type { FrameworkRequest } from "./adapter.js";
import { signalOf, type Connection } from "./connection.js";

/** A class, so that `ip` and `signal` cost nothing until they are read. */
export class MountedRequest implements RouteRequest {
  readonly method: string;
  readonly url: string;
  readonly params: RouteRequest["params"];
  readonly headers: RouteRequest["headers"];
  readonly body: unknown;
  readonly native: FrameworkRequest;
  readonly #connection: Connection;

  constructor(native: FrameworkRequest, body: unknown, connection: Connection) {
    this.method = native.method;
    this.url = native.originalUrl;
    this.params = native.params as RouteRequest["params"];
    this.headers = native.headers;
    this.body = body;
    this.native = native;
    this.#connection = connection;
  }

  get ip(): string | undefined {
    return this.native.ip;
  }

  get signal(): AbortSignal {
    return signalOf(this.#connection);
  }
}
