import { makeErrorClass } from "./define-error.js";

type DecodeData = {
  /**
   * `malformed`: not JSON, or not the stored form. `too-deep`: over 256 levels. `unknown-format`:
   * written by a newer release. `undeclared-error`: it holds an error that `errors` does not
   * cover, or whose data no longer fits its class; that error is the `cause`.
   */
  readonly reason: "malformed" | "too-deep" | "unknown-format" | "undeclared-error";
  /** What exactly was found. */
  readonly detail: string;
};

/** A stored result, option or error could not be read. */
export class DecodeError
  extends /* @__PURE__ */ makeErrorClass("Decode", {
    kind: "unexpected",
    message: ({ detail }: DecodeData) => `Cannot read the stored value: ${detail}`,
  }) {}
