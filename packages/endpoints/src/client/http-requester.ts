import type { AwaitableResult, DomainError, ErrorClass, ErrorOf } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";

type UrlValue = string | number | bigint | boolean | Date;

/**
 * What a contract's client needs of an HTTP client for JSON endpoints. Endpoints with `media`,
 * `replies` or an `errorBody` use more options of the `@turnout/http` client.
 */
export interface HttpRequester {
  /** Sends a request. Revives a failure from `errors`, and validates a success with `schema`. */
  readonly request: (
    method: string,
    path: string,
    options: {
      readonly params?: Readonly<Record<string, UrlValue>> | undefined;
      readonly query?: Readonly<Record<string, UrlValue | readonly UrlValue[]>> | undefined;
      readonly headers?: Readonly<Record<string, string>> | undefined;
      readonly json?: unknown;
      readonly as: "json" | "none";
      readonly schema?: StandardSchema | undefined;
      readonly errors: readonly ErrorClass[];
      readonly signal?: AbortSignal | undefined;
      readonly timeoutMs?: number | undefined;
      readonly idempotent?: boolean | undefined;
      readonly key?: string | undefined;
    },
  ) => AwaitableResult;
}

/** What every call of an HTTP client can fail with, its policy's errors included. */
export type RequesterError<Http extends HttpRequester> = [
  ErrorOf<ReturnType<Http["request"]>>,
] extends [infer E]
  ? // Read without a call, a generic `errors` option adds a bare `DomainError`, which hides the rest.
    E extends DomainError
    ? DomainError extends E
      ? never
      : E
    : E
  : never;
