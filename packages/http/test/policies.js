import { AsyncResult } from "@turnout/core";

/** A policy that runs its operation until it succeeds, `times` at most. */
export function repeating(times) {
  const run = async (operation, { signal = new AbortController().signal }) => {
    for (let attempt = 1; ; attempt++) {
      const result = await operation({ signal, attempt });
      if (result.ok || attempt === times) return result;
    }
  };
  return { run: (operation, options) => AsyncResult.from(run(operation, options)) };
}
