class Listeners extends Set<() => void> {
  handleEvent(): void {
    for (const listener of this) listener();
    this.clear();
  }
}

const listenersBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Listeners>();

/**
 * Calls `listener` when the signal aborts, unless the returned function was called first. Listeners
 * on one signal share one event listener, because Node warns of a leak at the eleventh.
 */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  if (typeof signal.addEventListener !== "function") {
    throw new TypeError(
      "signal must be an AbortSignal: pass controller.signal, not the controller",
    );
  }
  let listeners = listenersBySignal.get(signal);
  if (listeners === undefined) listenersBySignal.set(signal, (listeners = new Listeners()));
  if (listeners.size === 0) signal.addEventListener("abort", listeners, { once: true });
  listeners.add(listener);

  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener("abort", listeners);
  };
}
