import { defineError } from "@turnout/core";

/** A bulkhead had no free slot and no room in its queue. 503, transient. */
export class BulkheadFullError
  extends /* @__PURE__ */ defineError("Bulkhead.Full", {
    kind: "unavailable",
    message: ({ name }: { readonly name: string }) => `The bulkhead "${name}" is full`,
  }) {}
