import { inspect } from "node:util";
import { none, some } from "@turnout/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { answer, inTurn } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const withResponse = true;
const schema = z.object({ id: z.string().transform(Number) });
const moved = answer(302, "Found. Redirecting", { location: "/b" });

onBothTransports(({ start }) => {
  test("gives the checked value with the status and the headers", async () => {
    const { api, url } = await start(inTurn(moved, answer(201, { id: "7" }, { etag: '"a"' })));
    const reply = await api.get("/a", { schema, withResponse }).unwrap();
    expect(reply).toStrictEqual({ value: { id: 7 }, status: 201, headers: expect.any(Headers) });
    expect([reply.headers.get("etag"), reply.url]).toEqual(['"a"', `${url}/b`]);
    expect(inspect(reply)).not.toContain(url);
    expect(await api.get("/", { schema: z.number(), withResponse })).toBeErr(
      "Http.InvalidResponse",
    );
  });

  test.each([
    [200, some(1)],
    [204, none],
    [404, none],
  ])("with optional, a %i has its option as the value", async (status, value) => {
    const { api } = await start(answer(status, "1"));
    expect(await api.get("/", { optional: true, withResponse }).unwrap()).toMatchObject({
      value,
      status,
    });
  });

  test.each([
    [302, "manual"],
    [304, "follow"],
  ])(
    "a %i under redirect: %s is a success only to a caller who can tell",
    async (status, redirect) => {
      const { api, requests } = await start(answer(status, "Found", { location: "/b" }), {
        redirect,
      });
      expect(await api.get("/", { withResponse }).unwrap()).toMatchObject({
        value: undefined,
        status,
      });
      const response = await api.get("/", { as: "response" }).unwrap();
      expect([response.status, response.redirected]).toEqual([status, false]);
      await response.text();
      for (const options of [{}, { withResponse, schema }]) {
        const error = await api.get("/", options).unwrapErr();
        expect([error.responseStatus, error.responseHeaders.get("location")]).toEqual([
          status,
          "/b",
        ]);
      }
      expect(requests).toHaveLength(4);
    },
  );

  test("a 3xx that was not asked for, and a 4xx, stay failures", async () => {
    const { api } = await start(inTurn(answer(300), answer(400)));
    expect(await api.get("/", { withResponse })).toBeErr("Http.Status");
    expect(await api.get("/", { withResponse, redirect: "manual" })).toBeErr("Http.Status");
  });
});
