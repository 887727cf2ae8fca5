import { err, UnavailableError } from "@turnout/core";
import { afterEach, beforeEach, vi } from "vitest";

export const outage = new UnavailableError("The warehouse is down");
export const fail = () => err(outage);

/** An operation whose calls end only when the test ends them, whatever their signals say. */
export function manual() {
  const calls = [];
  const operation = (...args) =>
    new Promise((resolve, reject) => calls.push({ context: args.at(-1), resolve, reject }));
  return { operation, calls };
}

/** Shows how a run has ended so far: `result` or `thrown` is set once it has. */
export function watch(run) {
  const seen = { result: undefined, thrown: undefined };
  run.then(
    (result) => (seen.result = result),
    (thrown) => (seen.thrown = thrown),
  );
  return seen;
}

export function recordEvents() {
  const events = [];
  return { events, onEvent: (event) => events.push(event), types: () => events.map((e) => e.type) };
}

export function useFakeTimers() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => {
    vi.useRealTimers();
    vi.restoreAllMocks();
  });
}

/** Moves the fake clock on, and lets every promise that can settle do so. */
export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** Waits on real timers, for as long as a loaded machine may need. */
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 2 });
