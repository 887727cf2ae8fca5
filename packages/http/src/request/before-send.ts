import { err, ok, type Result } from "@turnout/core";
import { isResult } from "@turnout/core/integration";
import type { Outgoing } from "../transport/transport.js";
import { encodeForm } from "./body.js";

/** A request that is about to be sent. */
export interface OutgoingRequest {
  /** In capitals. */
  readonly method: string;
  /** The full URL. Changes to its query are sent. Its origin and its path must stay as they are. */
  readonly url: URL;
  /** Changes to these are sent. The transport adds its own, such as `host` and `content-length`. */
  readonly headers: Headers;
  /** As it will be sent: JSON and `form` as text, a `FormData` as bytes. Leave a stream unread. */
  readonly body: string | Uint8Array | Blob | ReadableStream<Uint8Array> | undefined;
}

/** A hook that runs just before a request is sent, and may change its headers. */
export type BeforeSend = (request: OutgoingRequest) => void | PromiseLike<void>;

export async function runBeforeSend(
  hooks: readonly BeforeSend[],
  original: Outgoing,
): Promise<Result<Outgoing, unknown>> {
  const request = await encodeForm(original);
  // Frozen, so that a hook which assigns to a member throws.
  const view = Object.freeze({
    ...request,
    url: new URL(request.url),
    headers: new Headers(request.headers),
  });
  for (const hook of hooks) {
    const outcome: unknown = await hook(view as OutgoingRequest);
    // The types forbid it, but a request must not go out unsigned because JavaScript returned one.
    if (isResult(outcome) && !outcome.ok) return err(outcome.error);
  }
  // It would otherwise be signed for one place and sent to another.
  if (view.url.origin !== request.url.origin || view.url.pathname !== request.url.pathname) {
    throw new TypeError("beforeSend may change only the query of the URL");
  }
  const url = Object.assign(new URL(request.url), { search: view.url.search });
  return ok({ ...request, url, headers: Object.fromEntries(view.headers) });
}
