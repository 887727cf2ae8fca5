import { AsyncResult, err, ForbiddenError, ok, ValidationError } from "@turnout/core";
import { createFeatures } from "@turnout/features";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { OutOfStock, setUp } from "../test/harness.js";

describe("stages", () => {
  test("only execute is required", async () => {
    const { query, mutation } = setUp();
    expect(await query("double").execute((n) => ok(n * 2))(4)).toEqual(ok(8));
    expect(await mutation("reset").execute(() => ok())()).toEqual(ok());
  });

  test("each gets the output of the one before, and the validated input", async () => {
    const feature = setUp()
      .mutation("place")
      .validate((text, { input }) => ok({ sku: text.trim(), raw: input }))
      .requirements(async ({ sku }) => ok(`stock of ${sku}`))
      .execute((stock, { input }) => AsyncResult.from(ok({ stock, input })));

    expect(await feature(" A ")).toEqual(
      ok({ stock: "stock of A", input: { sku: "A", raw: " A " } }),
    );
  });

  test.each(["validate", "requirements", "execute"])("a failure in %s ends the run", async (at) => {
    const { mutation, events } = setUp();
    const ran = [];
    const error = new ForbiddenError("No");
    const stage = (name) => () => (ran.push(name), name === at ? err(error) : ok());
    const feature = mutation("place")
      .validate(stage("validate"))
      .requirements(stage("requirements"))
      .execute(stage("execute"))
      .sideEffect("email", stage("email"));

    expect((await feature()).error).toBe(error);
    expect(ran.at(-1)).toBe(at);
    expect(events).toHaveLength(1);
    expect(events[0].fields.failedStage).toBe(at);
    expect(Object.keys(events[0].fields.stageMs)).toEqual(ran);
  });

  test("validate takes a schema, and runs its async rules once", async () => {
    const rule = vi.fn(async (n) => n > 0);
    const feature = setUp()
      .query("find")
      .validate(z.object({ id: z.coerce.number().refine(rule) }))
      .execute(({ id }) => ok(id));

    expect(await feature({ id: "7" })).toEqual(ok(7));
    expect(rule).toHaveBeenCalledOnce();
    const { error } = await feature({ id: "-1" });
    expect(ValidationError.is(error)).toBe(true);
    expect(error.issues[0].path).toEqual(["id"]);
  });

  test("a schema that is also a function is used as a schema", async () => {
    const schema = Object.assign(() => "called", { "~standard": z.string().trim()["~standard"] });
    expect(await setUp().query("find").validate(schema).execute(ok)(" a ")).toEqual(ok("a"));
  });

  test("a feature is a function that returns an AsyncResult", async () => {
    const reserve = setUp()
      .query("reserve")
      .execute((n) => (n > 2 ? err(new OutOfStock({ left: 2 })) : ok(n)));

    expect(await reserve(3).recover("Stock.OutOfStock", (e) => ok(e.data.left))).toEqual(ok(2));
    expect(await ok(1).toAsync().andThen(reserve)).toEqual(ok(1));
    expect(await AsyncResult.traverse([1, 2], reserve)).toEqual(ok([1, 2]));
  });

  test("metadata and notes survive the stages", async () => {
    const result = await setUp()
      .query("find")
      .validate(() => ok(1).withMetadata({ cached: true }).withNote("first"))
      .execute(() => ok(2).withNote("second"))();

    expect(result.metadata).toEqual({ cached: true });
    expect(result.notes).toEqual(["first", "second"]);
  });

  test("a builder can be shared", async () => {
    const validated = setUp().query("find").validate(z.number());
    const [plus, minus] = [
      validated.execute((n) => ok(n + 1)),
      validated.execute((n) => ok(n - 1)),
    ];
    expect([await plus(5), await minus(5)]).toEqual([ok(6), ok(4)]);
  });

  test("a stage that returns no Result is named", async () => {
    const { query, events } = setUp();
    await expect(query("find").execute(async () => 5)()).rejects.toThrow(
      'What the execute stage of "find" returns must be a Result, but is number: return ok(value)',
    );
    expect(events.map((event) => event.outcome)).toEqual(["thrown"]);
  });
});

describe("mistakes are refused when the feature is made", () => {
  const { query, mutation } = setUp();
  const place = mutation("place").execute(ok);

  test.each([
    ["a missing onEvent", () => createFeatures(), /onEvent must be a function/],
    [
      "an undefined listener",
      () => createFeatures({ onEvent: [undefined] }),
      /onEvent must be a function/,
    ],
    ["a traceId that is text", () => setUp({ traceId: "abc" }), /traceId must be a function/],
    ["a service that is text", () => setUp({ service: "orders" }), /service must be an object/],
    ["an empty name", () => query(""), /A query needs a name/],
    [
      "an object as a validate stage",
      () => query("find").validate({}),
      /validate stage of "find" must be a Standard Schema or/,
    ],
    [
      "a schema as an execute stage",
      () => query("find").execute(z.string()),
      /execute stage of "find" must be a function/,
    ],
    ["a side effect with no name", () => place.sideEffect(() => {}), /needs a name and a function/],
    [
      "a repeated side effect",
      () => place.sideEffect("a", ok).sideEffect("a", ok),
      /already has a side effect "a"/,
    ],
  ])("%s is refused", (_, make, message) => {
    expect(make).toThrow(TypeError);
    expect(make).toThrow(message);
  });
});
