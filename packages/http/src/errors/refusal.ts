import type { InvalidRequestError } from "./http-error.js";

/**
 * Input that cannot be sent. `createClient` lets it fly as the `TypeError` that it is, and a call
 * turns it into an `InvalidRequestError`. Its message never quotes a value, which may be a secret.
 */
export class Refusal extends TypeError {
  readonly reason: InvalidRequestError["data"]["reason"];

  constructor(reason: Refusal["reason"], message: string, options?: ErrorOptions) {
    super(message, options);
    this.reason = reason;
  }
}
