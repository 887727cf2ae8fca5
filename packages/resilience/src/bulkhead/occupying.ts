import type { AnyResult } from "@turnout/core";
import { Hold } from "../policy/hold.js";
import type { Scope } from "../policy/scope.js";
import { callOperation, operationResult, type Step } from "../policy/strategy.js";
import type { Slots } from "./slots.js";

/** Runs `next` in a slot that has been taken, and frees it when all of that work has ended. */
export function occupying(slots: Slots, next: Step): (scope: Scope) => Promise<AnyResult> {
  if (next === callOperation) {
    // With no policy inside, no work outlives the call, and every run can share these handlers.
    const [onOutcome, onThrown] = afterLeaving(() => slots.release());
    return (scope) => callOperation(scope).then(onOutcome, onThrown);
  }

  return (scope) => {
    const hold = new Hold(slots, scope.hold);
    scope.hold = hold;
    const [onOutcome, onThrown] = afterLeaving(() => {
      scope.hold = hold.outer;
      hold.letGo();
    });
    return next(scope).then(onOutcome, onThrown);
  };
}

function afterLeaving(leave: () => void) {
  return [
    (outcome: unknown): AnyResult => {
      leave();
      return operationResult(outcome);
    },
    (thrown: unknown): never => {
      leave();
      throw thrown;
    },
  ] as const;
}
