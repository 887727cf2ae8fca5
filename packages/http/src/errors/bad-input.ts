import type { InvalidRequestError } from "./http-error.js";

/**
 * Input that cannot be sent. `createClient` throws it as a `TypeError`, and a call
 * turns it into an `InvalidRequestError`. Its message never quotes a value, which may be a secret.
 */
export class BadInput extends TypeError {
  declare readonly reason: InvalidRequestError["data"]["reason"];

  constructor(reason: BadInput["reason"], message: string, options?: ErrorOptions) {
    super(message, options);
    this.reason = reason;
  }
}
