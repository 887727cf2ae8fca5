import type { DomainError } from "../errors/domain-error.js";
import type { Answer, RequestFacts } from "./answer.js";
import type { Connection } from "./connection.js";
import type { RefusalReason } from "./refusal.js";
import type { Log } from "./report.js";

/** The members of a framework's request that core uses. */
export interface FrameworkRequest extends RequestFacts {
  readonly method: string;
  readonly originalUrl: string;
  readonly params: unknown;
  readonly ip: string | undefined;
}

/** The members of a framework's response that core uses. */
export interface FrameworkResponse {
  readonly statusCode: number;
  getHeader(name: string): string | number | readonly string[] | undefined;
  getHeaders(): object;
  removeHeader(name: string): unknown;
}

/** Forwards an error to the framework's error handling, with the status that it will get. */
export type ErrorPath = (error: unknown, status: number) => void;

/** What differs from one framework to the next. */
export interface ServerAdapter<Request, Response> {
  /** The platform's response under the framework's. */
  readonly connectionOf: (response: Response) => Connection;
  /** Writes an answer, whose headers replace any of the same name. If it throws, it must have written nothing. */
  readonly send: (answer: Answer, response: Response) => void;
  /** Classifies one of the framework's own errors. Core already knows the body parsers' errors. */
  readonly recognise: (error: Record<string, unknown>) => RefusalReason | DomainError | undefined;
  /** Whether an error is public, so callers may see it. */
  readonly isForCaller: (error: Record<string, unknown>) => boolean;
  /** Where failures go when there is no `onError`. */
  readonly log: Log<Request>;
  /**
   * The way into the framework's error handling, where monitoring listens. If this response has
   * one, throws and failures from 500 up take it, and are answered when `failInMiddleware` gets them.
   */
  readonly errorPathOf?: ((response: Response) => ErrorPath | undefined) | undefined;
  /** Removes the headers of a response that failed after `send`, so that a problem can be sent. */
  readonly retract?: ((response: Response) => void) | undefined;
}

type Defaulted = "recognise" | "isForCaller";

/** What a `Responder` needs. Without `isForCaller`, the errors of http-errors and Fastify are public. */
export type Adapter<Request, Response> = Omit<ServerAdapter<Request, Response>, Defaulted> &
  Partial<Pick<ServerAdapter<Request, Response>, Defaulted>>;
