import { DependencyError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { logProblems } from "@turnout/pino";
import Fastify from "fastify";
import { expect, test } from "vitest";
import { capture, LEVEL } from "../test/harness.js";

const cause = new Error("Pool is empty");
const error = new DependencyError("No database", { cause });
const problem = toProblem(error, { instance: "/orders?token=secret", traceId: "abc" });

test("it logs what the problem withheld, and no secret of the request", () => {
  const { logger, lines, written } = capture();
  const request = { method: "POST", url: "/orders?token=secret", headers: { cookie: "secret" } };
  logProblems(logger)(error, { problem, request });

  expect(lines).toEqual([
    {
      level: LEVEL.error,
      msg: "Request failed",
      method: "POST",
      path: "/orders",
      status: 502,
      traceId: "abc",
      error: expect.objectContaining({
        message: "No database",
        causes: [expect.objectContaining({ stack: cause.stack })],
      }),
    },
  ]);
  expect(written[0]).not.toContain("secret");
});

test("with Fastify's request logger, the line has the request's id", async () => {
  const { logger, lines } = capture({ level: "error", redact: ["error.message"] });
  const onError = logProblems((request) => request.log);
  const app = Fastify({ loggerInstance: logger, genReqId: () => "r1" });
  app.get("/orders", async (request) => (onError(error, { problem, request }), problem));
  await app.inject("/orders");
  await app.close();

  expect(lines).toMatchObject([
    { reqId: "r1", method: "GET", error: { code: "Dependency", message: "[Redacted]" } },
  ]);
});

test("Fastify's stand-in for a logger that is off is accepted", () => {
  expect(() => logProblems(Fastify().log)(error, { problem, request: {} })).not.toThrow();
});

test("a failing choice of logger is survived, and a missing logger refused", () => {
  expect(() => logProblems((request) => request.log)(error, { problem })).not.toThrow();
  expect(() => logProblems()).toThrow(/logProblems takes a pino logger/);
});
