import { retry } from "@turnout/resilience";
import { expect, test, vi } from "vitest";
import { fail, outage, useFakeTimers } from "../../test/operations.js";
import { toBackoff } from "./backoff.js";

useFakeTimers();

/** The waits between calls, as the clock saw them. */
async function waits(options) {
  const times = [];
  retry({ attempts: 5, ...options }).run(() => (times.push(performance.now()), fail()));
  await vi.runAllTimersAsync();
  return times.slice(1).map((time, index) => time - times[index]);
}

test.each([
  [{ jitter: false }, [200, 400, 800, 1_000]],
  [{ jitter: false, delayMs: 10, factor: 3 }, [10, 30, 90, 270]],
  [{ type: "linear", delayMs: 300 }, [300, 600, 900, 1_000]],
  [{ type: "constant", delayMs: 50 }, [50, 50, 50, 50]],
])("%o waits %j", async (backoff, expected) => {
  expect(await waits({ backoff, maxDelayMs: 1_000 })).toEqual(expected);
});

test("the default takes up to half off an exponential delay, also at the cap", async () => {
  vi.spyOn(Math, "random").mockReturnValue(0);
  expect(await waits({ maxDelayMs: 1_000 })).toEqual([100, 200, 400, 500]);
  vi.spyOn(Math, "random").mockReturnValue(0.999_999);
  expect(await waits({ maxDelayMs: 1_000 })).toEqual([200, 400, 800, 1_000]);
});

test("a decorrelated delay is from the first to three times the last", async () => {
  const options = { backoff: { type: "decorrelated", delayMs: 100 }, maxDelayMs: 700 };
  vi.spyOn(Math, "random").mockReturnValue(0);
  expect(await waits(options)).toEqual([100, 100, 100, 100]);
  vi.spyOn(Math, "random").mockReturnValue(0.5);
  expect(await waits(options)).toEqual([200, 350, 575, 700]);
});

test("a function is told of the failure, and is capped", async () => {
  const backoff = vi.fn(({ attempt }) => (attempt === 1 ? 7 : Infinity));
  expect(await waits({ attempts: 3, backoff, maxDelayMs: 90 })).toEqual([7, 90]);
  expect(backoff).toHaveBeenLastCalledWith({ attempt: 2, error: outage, previousDelayMs: 7 });
});

test.each([NaN, -1, undefined, "5"])("a function that returns %s is a bug", async (delayMs) => {
  await expect(retry({ backoff: () => delayMs }).run(fail)).rejects.toThrow(/backoff must return/);
});

test.each(["exponential", "linear", "constant", "decorrelated"])(
  "%s delays are finite and capped at any attempt",
  (type) => {
    for (const delayMs of [0, 1, 2 ** 31 - 1]) {
      const backoff = toBackoff({ type, delayMs, jitter: true }, 5_000);
      for (const attempt of [1, 32, 1_025, Number.MAX_SAFE_INTEGER]) {
        const delay = backoff({ attempt, error: outage, previousDelayMs: 5_000 });
        expect(delay).toBeGreaterThanOrEqual(0);
        expect(delay).toBeLessThanOrEqual(5_000);
      }
    }
  },
);
