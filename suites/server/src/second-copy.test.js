import { ok } from "@turnout/core";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { serveOnAll, WITHHELD } from "../test/serve.js";

const { outputFiles } = await build({
  stdin: {
    contents: 'export * from "@turnout/core"; export * from "@turnout/core/http";',
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  format: "esm",
  conditions: ["@turnout/source"],
  write: false,
});
const other = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
);

const Late = other.defineError("Order.Late", { kind: "gone", message: "Late", type: "urn:late" });
const invalid = new other.ValidationError([{ path: ["a"], message: "Wrong" }]);

test("the copy is another one", () => {
  expect(other.ok(1).constructor).not.toBe(ok(1).constructor);
});

test.each([
  ["an AsyncResult", other.ok(1).toAsync(), 200, 1],
  ["a reply of nested options", other.ok(other.created({ a: other.some(1) })), 201, { a: 1 }],
  ["none", other.ok(other.none), 404, { code: "NotFound" }],
  ["a declared error", other.err(new Late()), 410, { code: "Order.Late", type: "urn:late" }],
  [
    "combined errors",
    other.err(new other.CombinedError([invalid])),
    422,
    { errors: [{ pointer: "#/a" }] },
  ],
  ["a nested error", other.ok([new other.UnexpectedError("secret")]), 200, [{ detail: WITHHELD }]],
])("%s from it is answered", async (_, result, status, body) => {
  const send = await serveOnAll({
    handlers: { "GET /": () => result },
    mounts: [[[{ method: "GET", path: "/mounted", handler: () => result }]]],
  });
  expect(await send("/")).toMatchObject({ status, body });
  expect(await send("/mounted")).toMatchObject({ status, body });
});
