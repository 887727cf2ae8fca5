import { text } from "node:stream/consumers";
import { err, GoneError, ok } from "@turnout/core";
import { handle, mount, problemDetails } from "@turnout/express";
import express from "express";
import { expect, onTestFinished, test, vi } from "vitest";
import { listen } from "../test/listen.js";

const csv = { method: "POST", body: "a,b", headers: { "content-type": "text/csv" } };

test("a throw is answered without problemDetails", async () => {
  const onError = vi.fn();
  const app = express().get(
    "/",
    handle(() => JSON.parse("secret"), { onError }),
  );
  const response = await (await listen(app))("/");
  expect(response.status).toBe(500);
  expect(await response.text()).not.toContain("secret");
  expect(onError.mock.calls[0][1].request.originalUrl).toBe("/");
});

test("instance is the whole path, inside a router too", async () => {
  const router = express.Router().get(
    "/orders/:id",
    handle(() => err(new GoneError())),
  );
  const request = await listen(express().use("/api", router, problemDetails()));
  expect(await (await request("/api/orders/1")).json()).toMatchObject({
    instance: "/api/orders/1",
  });
  expect(await (await request("/api/other")).json()).toMatchObject({ instance: "/api/other" });
});

test("the signal is made only when it is read, and once", async () => {
  const handler = (_request, context) => {
    const listeners = () => context.response.listenerCount("close");
    const before = listeners();
    return ok({ isSame: context.signal === context.signal, madeByReading: listeners() - before });
  };
  const request = await listen(express().get("/", handle(handler)));
  expect(await (await request("/")).json()).toEqual({ isSame: true, madeByReading: 1 });
});

test("a handler can use the response for cookies and locals", async () => {
  const app = express().use((_request, response, next) => {
    response.locals.user = "ada";
    next();
  });
  app.get(
    "/",
    handle((_request, { response }) => ok(response.cookie("seen", "1").locals.user)),
  );
  const response = await (await listen(app))("/");
  expect([await response.json(), response.headers.getSetCookie()]).toEqual([
    "ada",
    ["seen=1; Path=/"],
  ]);
});

test("a body is a 415 unless a parser took it or the handler reads it", async () => {
  const app = express();
  app.post(
    "/unread",
    handle(() => ok()),
  );
  app.post(
    "/parsed",
    express.text({ type: "text/csv" }),
    handle(({ body }) => ok(body)),
  );
  app.post(
    "/streamed",
    handle(async (request) => ok(await text(request)), { readsBody: true }),
  );
  const request = await listen(app);
  expect((await request("/unread", csv)).status).toBe(415);
  expect(await (await request("/parsed", csv)).json()).toBe("a,b");
  expect(await (await request("/streamed", csv)).json()).toBe("a,b");
});

test("JSON reaches a handler in an app that has no parser, with one warning", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const request = await listen(
    express().post(
      "/",
      handle(() => ok()),
    ),
  );
  const json = { ...csv, body: "{}", headers: { "content-type": "application/json" } };
  expect((await request("/", json)).status).toBe(204);
  expect((await request("/", json)).status).toBe(204);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("express.json()"), { code: "TURNOUT_UNPARSED_BODY" }],
  ]);
});

test("a misspelt option throws", () => {
  expect(() => handle(() => ok(), { status: 201 })).toThrow(/no option "status".*successStatus/);
  expect(() => problemDetails({ readsBody: true })).toThrow('no option "readsBody"');
});

test("the message for a misspelt option lists the right one", () => {
  expect(() => problemDetails({ notfound: false })).toThrow(/maxIssues.*forwardThrows, notFound$/);
  expect(() => handle(() => ok(), { readBody: true })).toThrow(
    /maxIssues.*forwardThrows, readsBody$/,
  );
  expect(() => mount(express(), [], { forwardThrow: true })).toThrow(/maxIssues.*forwardThrows$/);
});

test("only a misspelt option gets that list, and one that is undefined is none", () => {
  const statusByCode = {
    get Late() {
      throw new TypeError("There is no option left");
    },
  };
  expect(() => problemDetails({ statusByCode })).toThrow(/left$/);
  expect(() => problemDetails({ misspelt: undefined })).not.toThrow();
});

test("a result in place of a handler is refused", () => {
  expect(() => handle(ok(1))).toThrow("takes a function");
});

test("problemDetails that was not called says so", async () => {
  const onError = vi.fn();
  const request = await listen(express().use(problemDetails, problemDetails({ onError })));
  expect((await request("/")).status).toBe(500);
  expect(onError.mock.calls[0][0].message).toMatch("app.use(problemDetails())");
});
