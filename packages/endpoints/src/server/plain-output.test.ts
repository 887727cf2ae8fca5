import { DependencyError, ok } from "@turnout/core";
import { toResponse } from "@turnout/core/http";
import { writeJson } from "@turnout/core/integration";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { call, routeOf } from "../../test/call.js";
import { zodTraitsOf } from "../schema/zod-traits.js";

const secret = () => new DependencyError("secret");
const bodyOf = async (route) => (await toResponse(call(route), { onError() {} })).text();

test("an output that is not searched has the same bytes as one that is", async () => {
  const Line = z.object({ sku: z.string().max(9), count: z.int(), note: z.email().nullish() });
  const output = z.object({
    at: z.date(),
    lines: z.array(Line),
    tags: z.record(z.string(), z.union([z.boolean(), z.number()])),
  });
  expect(zodTraitsOf(output).givesPlainData).toBe(true);
  const line = fc.record({
    sku: fc.string({ unit: "binary", maxLength: 4 }),
    count: fc.integer(),
    note: fc.constantFrom(null, undefined, "a@shop.test"),
    undeclared: fc.constant(secret()),
  });
  const order = fc.record({
    at: fc.date({ noInvalidDate: true }),
    lines: fc.array(line),
    tags: fc.dictionary(fc.string(), fc.oneof(fc.boolean(), fc.integer())),
  });
  const isSame = async (value) => {
    const sent = await bodyOf(routeOf({ output }, () => ok(value)));
    expect(sent).toBe(writeJson(output.parse(value)));
  };
  await fc.assert(fc.asyncProperty(order, isSame), { seed: 30, numRuns: 40 });
});

test.each([
  ["unknown", z.object({ held: z.unknown() })],
  ["any", z.object({ held: z.any() })],
  ["instanceof", z.object({ held: z.instanceof(Error) })],
  ["a loose object", z.looseObject({})],
  ["a loose record", z.looseRecord(z.string().startsWith("x"), z.string())],
  ["a default", z.object({ other: z.string().default(secret) })],
  ["a catch", z.object({ held: z.string().catch(secret) })],
  ["an overwrite", z.object({}).overwrite(() => ({ held: secret() }))],
  ["a transform", z.object({}).transform(() => ({ held: secret() }))],
  ["a refinement", z.object({}).refine((value) => (value.held = secret()))],
])("an output with %s is still searched", async (_, output) => {
  const body = await bodyOf(routeOf({ output }, () => ok({ held: secret() })));
  expect([body.includes('"code":"Dependency"'), body.includes("secret")]).toEqual([true, false]);
});

test("so is one that a filter has had", async () => {
  const filter = (_context, next) => next().tap(({ value }) => (value.held = secret()));
  const route = routeOf({ output: z.object({}) }, () => ok({}), { filters: [filter] });
  expect(JSON.parse(await bodyOf(route)).held).toMatchObject({ status: 502 });
});
