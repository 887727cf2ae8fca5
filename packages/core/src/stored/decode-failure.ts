import { DecodeError } from "../errors/decode-error.js";

/** Carries a `DecodeError` out of the recursion. */
export class DecodeFailure extends Error {
  readonly error: DecodeError;

  constructor(reason: DecodeError["data"]["reason"], detail: string) {
    super(detail);
    this.error = new DecodeError({ reason, detail });
  }
}

export function check(condition: boolean, detail: string): asserts condition {
  if (!condition) throw new DecodeFailure("malformed", detail);
}
