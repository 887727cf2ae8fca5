import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { DependencyError, err } from "@turnout/core";
import { toPlain } from "@turnout/core/http";
import { expect, test } from "vitest";

const SECRET = "postgres://admin:hunter2@db";
const load = () => err(new DependencyError(SECRET));

const t = initTRPC.create({ isDev: false });
const router = t.router({
  bare: t.procedure.query(load),
  thrown: t.procedure.query(() => load().unwrapOrThrow()),
  plain: t.procedure.query(() => toPlain(load(), { onError() {} })),
});

async function bodyOf(procedure) {
  const req = new Request(`http://shop/${procedure}`);
  return (await fetchRequestHandler({ endpoint: "/", router, req })).text();
}

test("of the ways to return a server's failure, only toPlain keeps its message back", async () => {
  expect(await bodyOf("bare")).toContain(SECRET);
  expect(await bodyOf("thrown")).toContain(SECRET);

  const body = await bodyOf("plain");
  expect(body).not.toContain(SECRET);
  expect(JSON.parse(body).result.data).toMatchObject({ ok: false, error: { code: "Dependency" } });
});
