import { isOption } from "@turnout/core/integration";
import type { AnyCallOptions } from "../options/call-options.js";
import type { ValueWithResponse } from "./with-response.js";

/** What frees the connection behind a call's value that nobody will read, if it can have one. */
export function releaserFor({
  as,
  withResponse,
}: AnyCallOptions): ((discarded: unknown) => void) | undefined {
  if (as !== "stream" && as !== "response" && as !== "events") return undefined;
  return (discarded) => {
    const inner = withResponse ? (discarded as ValueWithResponse<unknown>).value : discarded;
    const value = isOption(inner) ? inner.toNullable() : inner;
    if (as === "events") return void (value as AsyncIterator<unknown> | null)?.return?.();
    const stream = as === "response" ? (value as Response | null)?.body : value;
    (stream as ReadableStream | null | undefined)?.cancel().catch(() => {});
  };
}
