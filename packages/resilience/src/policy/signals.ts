/**
 * The one listener that this package has on a signal, however many runs share it. Node warns of a
 * leak from the eleventh listener on, and takes longer to add each.
 */
class Watchers extends Set<() => void> {
  handleEvent(): void {
    for (const watcher of this) watcher();
    this.clear();
  }
}

const watchersOf = new WeakMap<AbortSignal, Watchers>();

/** Calls `watcher` when the signal aborts, unless the returned function was called first. */
export function watchSignal(signal: AbortSignal, watcher: () => void): () => void {
  if (typeof signal.addEventListener !== "function") {
    throw new TypeError(
      "signal must be an AbortSignal: pass controller.signal, not the controller",
    );
  }
  let watchers = watchersOf.get(signal);
  if (watchers === undefined) watchersOf.set(signal, (watchers = new Watchers()));
  if (watchers.size === 0) signal.addEventListener("abort", watchers, { once: true });
  watchers.add(watcher);

  return () => {
    watchers.delete(watcher);
    if (watchers.size === 0) signal.removeEventListener("abort", watchers);
  };
}
