import { createRequire } from "node:module";
import { ConflictError, DependencyError, err, none, ok, some } from "@turnout/core";
import { fromPlain, toPlain } from "@turnout/core/http";
import { build } from "esbuild";
import { createFromReadableStream } from "react-server-dom-parcel/client.edge";
import { beforeAll, expect, test } from "vitest";

const SECRET = "postgres://admin:hunter2@db";
const broken = () => new DependencyError(SECRET);

let renderToReadableStream;

// React's serialiser loads only under the react-server condition, so it is bundled with that.
beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export { renderToReadableStream } from "react-server-dom-parcel/server.edge";',
      resolveDir: import.meta.dirname,
    },
    conditions: ["react-server"],
    define: { "process.env.NODE_ENV": '"production"' },
    bundle: true,
    format: "cjs",
    write: false,
  });
  const module = {};
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  ({ renderToReadableStream } = module.exports);
});

/** What goes over the wire when an action returns this, and what the browser makes of it. */
async function send(returned) {
  const wire = await new Response(renderToReadableStream(returned, { onError() {} })).text();
  return { wire, received: await createFromReadableStream(new Response(wire).body) };
}

test("a bare result loses its value, or shows a server's error", async () => {
  expect((await send(ok({ id: 1 }))).received).toEqual([]);
  expect((await send(err(broken()))).wire).toContain(SECRET);
});

test("toPlain brings a value across, with all that React can send", async () => {
  const order = { at: new Date(0), total: 5n, tags: new Set(["gift"]) };
  const row = Object.assign(Object.create(null), order, { note: some("Hi"), coupon: none });
  const { received } = await send(toPlain(ok(row)));
  expect(received).toStrictEqual({ ok: true, value: { ...order, note: "Hi", coupon: null } });
  expect(fromPlain((await send(toPlain(ok()))).received)).toEqual(ok());
});

test("toPlain brings a caller's error across, to be revived", async () => {
  const { received } = await send(toPlain(err(new ConflictError("Already shipped"))));
  const { error } = fromPlain(received, { errors: [ConflictError] });
  expect(error).toBeInstanceOf(ConflictError);
  expect(error.message).toBe("Already shipped");
});

test.each([
  ["as the failure", err(broken())],
  ["in a list", ok([err(broken())])],
  ["in a map", ok(new Map([["A-1", err(broken())]]))],
])("toPlain keeps a server's error off the wire, %s", async (_, result) => {
  const { wire } = await send(toPlain(result, { onError() {} }));
  expect(wire).toContain('"code":"Dependency"');
  expect(wire).not.toContain(SECRET);
});
