import { isThenable } from "./shapes.js";

/** Calls a user's listener or hook so that neither a throw nor a rejection can affect the caller. */
export function notify<Args extends unknown[]>(
  listener: ((...args: Args) => unknown) | undefined,
  ...args: Args
): void {
  try {
    const returned = listener?.(...args);
    if (isThenable(returned)) returned.then(undefined, () => {});
  } catch {
    // The listener is where failures get reported, so there is nowhere left to report this one.
  }
}
