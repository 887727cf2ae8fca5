import { ok } from "@turnout/core";

// Turnout's operations return results and the peers' return plain values, as their users' do.
export const succeed = async () => ok(1);
export const succeedReadingSignal = async ({ signal }) => ok(signal.aborted ? 0 : 1);
export const resolve = async () => 1;
export const resolveReadingSignal = async ({ signal }) => (signal.aborted ? 0 : 1);

export const TIMEOUT_MS = 10_000;
export const longLivedSignal = new AbortController().signal;
