import { makeErrorClass } from "./define-error.js";

/** An earlier request with this idempotency key is still running. 409. `retry` waits for it. */
export class IdempotencyInProgressError
  extends /* @__PURE__ */ makeErrorClass("Idempotency.InProgress", {
    kind: "conflict",
    message: "A request with this idempotency key is still running",
  }) {}

/** This idempotency key was used for a request with other input. 422. */
export class IdempotencyKeyReusedError
  extends /* @__PURE__ */ makeErrorClass("Idempotency.KeyReused", {
    kind: "business",
    message: "This idempotency key was used for a different request",
  }) {}
