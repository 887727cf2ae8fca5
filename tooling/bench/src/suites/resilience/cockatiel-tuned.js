import { withTimeout } from "./cockatiel.js";

// By default it aborts the signal of every call that has ended, which is most of its cost.
export const { timeout, together, signalRead, callerSignal } = withTimeout({
  abortOnReturn: false,
});
