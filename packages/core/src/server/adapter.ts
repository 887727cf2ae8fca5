import type { DomainError } from "../errors/domain-error.js";
import type { Answer, RequestFacts } from "./answer.js";
import type { Connection } from "./connection.js";
import type { RefusalReason } from "./refusal.js";
import type { Log } from "./report.js";

/** What is used of a framework's request. */
export interface FrameworkRequest extends RequestFacts {
  readonly method: string;
  readonly originalUrl: string;
  readonly params: unknown;
  readonly ip: string | undefined;
}

/** What is used of a framework's response. */
export interface FrameworkResponse {
  readonly statusCode: number;
  getHeader(name: string): string | number | readonly string[] | undefined;
  getHeaders(): object;
  removeHeader(name: string): unknown;
}

/** Hands an error to a framework's own error handling, with the status that it will be given. */
export type ErrorPath = (error: unknown, status: number) => void;

/** What differs from one framework to the next. */
export interface ServerAdapter<Request, Response> {
  /** The platform's response under the framework's. */
  readonly connectionOf: (response: Response) => Connection;
  /** Writes an answer, whose headers replace any of the same name. If it throws, it must have written nothing. */
  readonly send: (answer: Answer, response: Response) => void;
  /** What one of the framework's own errors stands for, beyond the parsers' that core knows. */
  readonly recognise?: (error: Record<string, unknown>) => RefusalReason | DomainError | undefined;
  /** Whether an error was made to be shown to the caller. Default: http-errors' and Fastify's are. */
  readonly isForCaller?: (error: Record<string, unknown>) => boolean;
  /** Where failures go when there is no `onError`. */
  readonly log: Log<Request>;
  /**
   * The way into the framework's error handling, where monitoring listens. If this response has
   * one, throws and failures from 500 up take it, and are answered when `failInMiddleware` gets them.
   */
  readonly errorPathOf?: ((response: Response) => ErrorPath | undefined) | undefined;
  /** Takes back the headers of an answer that failed after `send`, to make way for a problem. */
  readonly retract?: ((response: Response) => void) | undefined;
}
