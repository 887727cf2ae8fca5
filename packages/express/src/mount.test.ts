import { gzipSync } from "node:zlib";
import { ok } from "@turnout/core";
import { handle, mount } from "@turnout/express";
import express from "express";
import { expect, test } from "vitest";
import { listen } from "../test/listen.js";

const echo = [{ method: "POST", path: "/echo", handler: ({ url, body }) => ok({ url, body }) }];
const post = (body, headers) => ({
  method: "POST",
  body,
  headers: { "content-type": "application/json", ...headers },
});

test("serves on a router, beside earlier routes of the same path", async () => {
  const router = express.Router().get(
    "/echo",
    handle(() => ok("own")),
  );
  mount(router, echo);
  const request = await listen(express().use("/api", router));
  expect(await (await request("/api/echo", post("1"))).json()).toEqual({
    url: "/api/echo",
    body: 1,
  });
  expect(await (await request("/api/echo")).json()).toBe("own");
  expect((await request("/api/echo", { method: "PUT" })).status).toBe(405);
});

test("takes the body from an earlier JSON parser, and from no other", async () => {
  const app = express().use(express.json(), express.urlencoded());
  mount(app, echo);
  const request = await listen(app);
  const compressed = post(gzipSync("[1]"), { "content-encoding": "gzip" });
  const form = { method: "POST", body: new URLSearchParams("a=1") };
  expect(await (await request("/echo", compressed)).json()).toMatchObject({ body: [1] });
  expect((await request("/echo", form)).status).toBe(415);
});
