/** Milliseconds on a clock that never goes back. Looked up on each call, so fake timers work. */
export function now(): number {
  return performance.now();
}
