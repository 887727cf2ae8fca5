import {
  ConflictError,
  describeError,
  err,
  ok,
  UnauthorizedError,
  UnexpectedError,
  ValidationError,
} from "@turnout/core";
import { accepted } from "@turnout/core/http";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { frameworks } from "../test/frameworks.js";
import { outOfStock, throwing } from "../test/errors.js";
import { answerOf, serve, serveOnAll, WITHHELD } from "../test/serve.js";

const TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
const traced = { headers: { traceparent: `00-${TRACE_ID}-00f067aa0ba902b7-01` } };
const failing = () => err(outOfStock);

test("typeBase gives a type and the error's own title", async () => {
  expect((await answerOf(failing, { typeBase: "https://shop.test/p/" })).body).toMatchObject({
    type: "https://shop.test/p/Stock.OutOfStock",
    title: "Out of stock",
  });
});

test("a route's status overrides add to the app's", async () => {
  const routeOptions = { statusByKind: { conflict: 423 }, statusByCode: undefined };
  const send = await serveOnAll({
    options: { statusByKind: { validation: 400 }, statusByCode: { Conflict: 412 } },
    handlers: {
      "GET /invalid": [() => err(new ValidationError("No")), routeOptions],
      "GET /by-kind": [failing, routeOptions],
      "GET /by-code": [() => err(new ConflictError()), routeOptions],
      "GET /plain": failing,
    },
  });
  const answers = [];
  for (const path of ["/invalid", "/by-kind", "/by-code", "/plain"]) answers.push(await send(path));
  expect(answers.map(({ status }) => status)).toEqual([400, 423, 412, 409]);
});

test.each([
  ["a value", () => ok(1), 201],
  ["undefined", () => ok(), 201],
  ["a reply with a status", () => ok(accepted(1)), 202],
  ["a status set on the response", ({ response }) => ok((response.statusCode = 203)), 203],
  ["a failure", failing, 409],
])("successStatus 201 with %s", async (_, handler, status) => {
  expect((await answerOf([handler, { successStatus: 201 }])).status).toBe(status);
});

test("editProblem may add members, change the status and delete data", async () => {
  const editProblem = (problem, { error, request }) => {
    delete problem.data.left;
    return { ...problem, status: 400, kind: error.kind, method: request.method };
  };
  const { status, body } = await answerOf(failing, { editProblem });
  expect([status, body.kind, body.method, body.data]).toEqual([
    400,
    "conflict",
    "GET",
    { sku: "A-1" },
  ]);
  expect(outOfStock.data.left).toBe(2);
});

test.each([
  ['Basic realm="shop"', 'Basic realm="shop"'],
  [
    (error, request) => `Bearer error="${error.code} ${request.method}"`,
    'Bearer error="Unauthorized GET"',
  ],
])("challenge %s", async (challenge, expected) => {
  const { headers } = await answerOf(() => err(new UnauthorizedError()), { challenge });
  expect(headers["www-authenticate"]).toBe(expected);
});

test("mapError maps what is returned, thrown or passed on, and leaves the rest a 500", async () => {
  const duplicate = Object.assign(new Error("secret"), { code: "23505" });
  const send = await serveOnAll({
    options: { mapError: (error) => (error.code === "23505" ? new ConflictError() : undefined) },
    middleware: ({ url }) => (url === "/passed" ? duplicate : undefined),
    handlers: {
      "GET /returned": () => err(duplicate),
      "GET /thrown": throwing(duplicate),
      "GET /other": () => err(new Error("secret")),
    },
  });
  for (const path of ["/returned", "/thrown", "/passed"]) {
    expect((await send(path)).body).toMatchObject({ status: 409, code: "Conflict" });
  }
  expect((await send("/other")).status).toBe(500);
});

test.each([
  ["the header", undefined, TRACE_ID],
  ["the function", (request) => request.method, "GET"],
  ["the header when the function has none", () => undefined, TRACE_ID],
])("traceId comes from %s", async (_, traceId, expected) => {
  expect((await answerOf(failing, { traceId }, traced)).body.traceId).toBe(expected);
});

describe("a hook that goes wrong", () => {
  const bug = new Error("secret");

  test.each([
    ["a throw", "editProblem", throwing(bug), outOfStock, /editProblem option threw[^]*secret/],
    ["a promise", "editProblem", () => Promise.reject(bug), outOfStock, /must be synchronous/],
    [
      "a status of 200",
      "editProblem",
      (problem) => ({ ...problem, status: 200 }),
      outOfStock,
      /400 to 599/,
    ],
    ["a bigint", "editProblem", (problem) => ({ ...problem, total: 1n }), outOfStock, /BigInt/],
    ["a throw", "mapError", throwing(bug), "secret", /mapError option threw/],
    [
      "a line break",
      "challenge",
      () => "Basic\r\nX-Evil: 1",
      new UnauthorizedError(),
      /on one line/,
    ],
  ])(
    "%s from %s gives a bare 500, and both errors are reported",
    async (_, name, hook, error, reason) => {
      const { body, text, reports } = await answerOf(() => err(error), { [name]: hook }, traced);
      expect(body).toMatchObject({ status: 500, detail: WITHHELD, traceId: TRACE_ID });
      expect(text).not.toMatch(/secret|A-1/);
      expect(reports[0].error).toBe(error);
      expect(describeError(reports[1].error)).toMatch(reason);
    },
  );

  test("traceId is reported, and the problem is still sent", async () => {
    const { body, reports } = await answerOf(failing, { traceId: throwing(bug) }, traced);
    expect(body).toMatchObject({ status: 409, traceId: TRACE_ID });
    expect(reports.map(({ error }) => error.cause)).toEqual([bug]);
  });
});

describe.each(Object.keys(frameworks))("the console on %s", (framework) => {
  async function logOf(onError) {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { send } = await serve(framework, {
      options: { onError },
      handlers: { "GET /": () => err(new UnexpectedError("Disk full")), "GET /stock": failing },
    });
    expect((await send("/stock")).status).toBe(409);
    expect((await send("/?token=secret", traced)).status).toBe(500);
    return log.mock.calls.map((call) => call.join(" "));
  }

  test("gets the real error of a 5xx when there is no onError", async () => {
    const lines = await logOf(undefined);
    expect(lines).toEqual([expect.stringMatching(`GET / failed with 500.*${TRACE_ID}.*Disk full`)]);
    expect(lines[0]).not.toContain("secret");
  });

  test("gets nothing when onError takes it, even one that never settles", async () => {
    expect(await logOf(() => new Promise(() => {}))).toEqual([]);
  });

  test.each([
    ["throws", throwing(new Error("Broken"))],
    ["rejects", () => Promise.reject(new Error("Broken"))],
  ])("gets both errors when onError %s", async (_, onError) => {
    expect(await logOf(onError)).toEqual([
      expect.stringContaining("Disk full"),
      expect.stringContaining("Broken"),
    ]);
  });
});

test.each(Object.keys(frameworks))(
  "%s refuses bad options before it listens",
  async (framework) => {
    await expect(serve(framework, { options: { statusByKind: { invalid: 400 } } })).rejects.toThrow(
      'unknown kind "invalid"',
    );
    const handlers = { "GET /": [failing, { successStatus: 404 }] };
    await expect(serve(framework, { handlers })).rejects.toThrow("successStatus must be");
    await expect(serve(framework, { mounts: [[[], { maxBodyBytes: 0 }]] })).rejects.toThrow(
      "maxBodyBytes must be",
    );
  },
);
