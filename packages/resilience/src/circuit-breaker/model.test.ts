import { BusinessRuleError, CancelledError, err, ok } from "@turnout/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { begin, onEveryBackend, stateOf } from "../../test/backends.js";
import { fail } from "../../test/operations.js";

const TIMES = { openMs: 10_000, maxProbeMs: 20_000 };
const WINDOW_MS = 30_000;

/** The documented rules, worked out from a log of every call since the last change of state. */
class Model {
  constructor(options) {
    this.options = options;
    this.enter("closed");
  }

  enter(phase) {
    Object.assign(this, { phase, since: performance.now(), calls: [], ended: [] });
  }

  get state() {
    const isOver = this.phase === "open" && performance.now() - this.since >= TIMES.openMs;
    return isOver ? "half-open" : this.phase;
  }

  begin() {
    if (this.state !== this.phase) this.enter("half-open");
    const holdsPlace = ({ verdict, began }) =>
      verdict ? verdict === "success" : performance.now() - began < TIMES.maxProbeMs;
    const mayProbe = this.calls.filter(holdsPlace).length < this.options.probes;
    if (this.phase !== "closed" && !(this.phase === "half-open" && mayProbe)) return undefined;
    this.calls.push({ began: performance.now() });
    return this.calls.at(-1);
  }

  end(call, verdict) {
    call.verdict = verdict;
    if (!this.calls.includes(call) || verdict === "unknown") return;
    this.ended.push({ failed: verdict === "failure", at: performance.now() });
    if (verdict === "failure") {
      if (this.phase === "half-open" || this.hasTooManyFailures()) this.enter("open");
    } else if (this.phase === "half-open" && this.ended.length >= this.options.probes) {
      this.enter("closed");
    }
  }

  hasTooManyFailures() {
    const { failures, failureRate, minCalls } = this.options;
    const failed = (calls) => calls.filter((call) => call.failed).length;
    if (failures) return failed(this.ended.slice(-failures)) === failures;
    const tenth = (time) => Math.floor(time / (WINDOW_MS / 10));
    const recent = this.ended.filter(({ at }) => tenth(performance.now()) - tenth(at) < 10);
    return recent.length >= minCalls && failed(recent) / recent.length >= failureRate;
  }
}

const ENDINGS = {
  succeed: ["success", (call) => call.resolve(ok())],
  decline: ["success", (call) => call.resolve(err(new BusinessRuleError()))],
  fail: ["failure", (call) => call.resolve(fail())],
  cancel: ["unknown", (call) => call.resolve(err(new CancelledError()))],
  throw: ["unknown", (call) => call.reject(new Error("bug"))],
};

const upTo = (max) => fc.integer({ min: 1, max });
const options = fc.oneof(
  fc.record({ failures: upTo(3), probes: upTo(3) }),
  fc.record({
    failureRate: fc.constantFrom(0.3, 0.5, 1),
    minCalls: upTo(4),
    windowMs: fc.constant(WINDOW_MS),
    probes: upTo(3),
  }),
);
const action = fc.oneof(
  { weight: 12, arbitrary: fc.constant("begin") },
  { weight: 5, arbitrary: fc.constant("fail") },
  { weight: 6, arbitrary: fc.constantFrom(...Object.keys(ENDINGS), "succeed") },
  { weight: 5, arbitrary: fc.constant("wait") },
  { weight: 1, arbitrary: fc.constantFrom("isolate", "reset", "reset") },
);
const steps = fc.array(fc.tuple(action, fc.nat(9)), { minLength: 30, maxLength: 70, size: "max" });

onEveryBackend(
  "circuitBreaker",
  ({ circuitBreaker, advance }) => {
    test("agrees with a model under any order of calls, endings, waits and orders", async () => {
      const visited = new Set();
      const property = fc.asyncProperty(options, steps, async (given, actions) => {
        const breaker = circuitBreaker({ ...given, ...TIMES });
        const model = new Model(given);
        const running = [];
        for (const [action, pick] of actions) {
          const before = model.state;
          if (action === "begin") {
            const [real, modelled] = [await begin(breaker), model.begin()];
            expect(Boolean(real.call)).toBe(Boolean(modelled));
            if (modelled) running.push({ real, modelled });
          } else if (action === "wait") {
            advance([1, 3_000, 9_999, 10_000, 20_000][pick % 5]);
          } else if (action === "isolate" || action === "reset") {
            await breaker[action]();
            model.enter(action === "isolate" ? "isolated" : "closed");
          } else if (running.length > 0) {
            const [{ real, modelled }] = running.splice(-1 - (pick % running.length), 1);
            const [verdict, end] = ENDINGS[action];
            end(real.call);
            await real.run.then(undefined, () => {});
            model.end(modelled, verdict);
          }
          expect(await stateOf(breaker)).toBe(model.state);
          visited.add(`${before} to ${model.state} on ${action}`);
        }
      });
      await fc.assert(property, { seed: 5, numRuns: 50 });
      expect(visited).toContain("half-open to closed on succeed");
      expect(visited).toContain("half-open to open on fail");
    });
  },
  ["ioredis"],
);
