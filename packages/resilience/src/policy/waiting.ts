import type { Scope } from "./scope.js";

/** Ends early when the scope aborts. */
export function sleep(delayMs: number, scope: Scope): Promise<void> | undefined {
  if (scope.aborted) return undefined;
  return new Promise((resolve) => {
    const timer = setTimeout(wake, delayMs);
    scope.onAbort(wake);

    function wake() {
      clearTimeout(timer);
      scope.offAbort(wake);
      resolve();
    }
  });
}

/**
 * For a promise that another request may settle. workerd takes a request that has no I/O or timer
 * of its own for one that hangs, and ends it, so there the wait comes with an idle timer.
 */
export function keepingAlive<T>(wait: Promise<T>): Promise<T> {
  const { navigator } = globalThis as { navigator?: { userAgent?: string } };
  if (navigator?.userAgent !== "Cloudflare-Workers") return wait;
  const timer = setInterval(() => {}, 60_000);
  return wait.finally(() => clearInterval(timer));
}
