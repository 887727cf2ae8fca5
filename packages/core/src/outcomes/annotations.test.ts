import { err, ok } from "@turnout/core";
import { expect, test } from "vitest";

const start = ok(1).withMetadata({ source: "cache" }).withNote("hit");
const boom = () => {
  throw new Error("boom");
};

const steps = {
  map: (r) => r.map(String),
  tryMap: (r) => r.tryMap(boom),
  andThen: (r) => r.andThen(err),
  andThrough: (r) => r.andThrough(ok),
  and: (r) => r.and(ok(2)),
  flatten: (r) => r.map(ok).flatten(),
  ensure: (r) => r.ensure(() => false, "e"),
  ensureAll: (r) => r.ensureAll([err]),
  mapErr: (r) => r.andThen(err).mapErr(String),
  orElse: (r) => r.andThen(err).orElse(ok),
  or: (r) => r.andThen(err).or(ok(2)),
  recover: (r) => r.and(err({ code: "X" })).recover("X", ok),
};

test.each(Object.keys(steps))("metadata and notes survive %s, sync and async", async (name) => {
  for (const result of [steps[name](start), await steps[name](start.toAsync())]) {
    expect([result.metadata, result.notes]).toEqual([{ source: "cache" }, ["hit"]]);
  }
});

test("a later step's are merged in, and win", async () => {
  const next = async () => ok(2).withMetadata({ source: "db", rows: 1 }).withNote("loaded");
  const result = await start.toAsync().andThen(next).withNote("done").withMetadata({ rows: 2 });
  expect(result.metadata).toEqual({ source: "db", rows: 2 });
  expect(result.notes).toEqual(["hit", "loaded", "done"]);
  expect(start.andThen(() => start).notes).toEqual(["hit"]);
});

test("attaching copies, a failure takes no note, and a plain result has no extra member", () => {
  const plain = ok(1);
  expect(plain.withNote("a").notes).toEqual(["a"]);
  expect([plain.metadata, plain.notes, err(1).withNote("a").notes]).toEqual([{}, [], []]);
  expect(Reflect.ownKeys(plain.map(String))).toEqual(["ok", "value"]);
});
