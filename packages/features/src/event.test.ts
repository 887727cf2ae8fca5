import { AsyncLocalStorage } from "node:async_hooks";
import { DependencyError, err, ok } from "@turnout/core";
import { afterEach, expect, test, vi } from "vitest";
import { gate, OutOfStock, setUp } from "../test/harness.js";

afterEach(() => vi.useRealTimers());

test("a success reports the feature, its times, the trace, the service and added fields", async () => {
  vi.useFakeTimers();
  const service = { name: "orders", version: "1.2.0" };
  const { mutation, events } = setUp({ service, traceId: () => "abc" });
  const taking =
    (ms, fields) =>
    (_value, { addFields }) => (vi.advanceTimersByTime(ms), addFields(fields), ok());

  await mutation("orders.place")
    .validate(taking(1, { lines: 2, status: "new" }))
    .requirements(taking(20, { tier: "gold" }))
    .execute(taking(300, { status: "placed" }))
    .sideEffect("email", taking(4000, {}))();

  expect(events).toStrictEqual([
    {
      type: "feature.finished",
      name: "orders.place",
      level: "info",
      outcome: "ok",
      durationMs: 4321,
      fields: {
        featureType: "mutation",
        stageMs: { validate: 1, requirements: 20, execute: 300, sideEffects: 4000 },
        traceId: "abc",
        service,
        lines: 2,
        tier: "gold",
        status: "placed",
      },
    },
  ]);
});

test.each([
  [
    new OutOfStock({ left: 2 }),
    "warn",
    { errorCode: "Stock.OutOfStock", errorKind: "conflict", errorMessage: "Only 2 left" },
  ],
  [
    new DependencyError("Down"),
    "error",
    { errorCode: "Dependency", errorKind: "dependency", errorMessage: "Down" },
  ],
  ["no luck", "error", { errorKind: "unexpected", errorMessage: "no luck" }],
  [{ code: "Plain", token: "secret" }, "error", { errorCode: "Plain", errorKind: "unexpected" }],
])("the failure %s is reported at %s", async (error, level, fields) => {
  const { query, events } = setUp();
  await query("find").execute(() => err(error))();

  expect(events).toMatchObject([{ outcome: "err", level, error }]);
  expect(events[0].fields).toStrictEqual({
    featureType: "query",
    stageMs: { execute: expect.any(Number) },
    failedStage: "execute",
    ...fields,
  });
});

test.each([new RangeError("Bug"), "text", null, undefined, Object.create(null)])(
  "a throw of %o rejects, after one event",
  async (thrown) => {
    const { query, events } = setUp();
    const find = query("find")
      .validate((_input, { addFields }) => {
        addFields({ seen: true });
        throw thrown;
      })
      .execute(ok);

    await expect(find()).rejects.toBe(thrown);
    expect(events).toMatchObject([
      { outcome: "thrown", level: "error", fields: { failedStage: "validate", seen: true } },
    ]);
    expect(events[0].error).toBe(thrown);
  },
);

test("added fields neither overwrite nor fake the event's own, and are kept", async () => {
  const { query, events } = setUp({ traceId: () => "real" });
  const added = JSON.parse(
    '{ "traceId": "fake", "errorCode": "Fake", "outcome": "err", "__proto__": { "failedStage": 1 } }',
  );
  await query("find").execute((_input, { addFields }) => ok(addFields(added)))();

  const [{ outcome, fields }] = events;
  expect(outcome).toBe("ok");
  expect(fields).toMatchObject({ traceId: "real", added_traceId: "fake", added_errorCode: "Fake" });
  expect([fields.errorCode, fields.failedStage]).toEqual([undefined, undefined]);
});

test("the span's id stands beside the trace's, and is a stage's to add only without the option", async () => {
  const fieldsWith = async (options) => {
    const { query, events } = setUp(options);
    await query("find").execute((_input, { addFields }) => ok(addFields({ spanId: "added" })))();
    return events[0].fields;
  };
  expect(await fieldsWith({ traceId: () => "trace", spanId: () => "span" })).toMatchObject({
    traceId: "trace",
    spanId: "span",
    added_spanId: "added",
  });
  expect((await fieldsWith({})).spanId).toBe("added");
  expect(() => setUp({ spanId: "span" })).toThrow("spanId must be a function");
});

test("fields added after the run do not change its event", async () => {
  const { query, events } = setUp();
  const addFields = await query("find")
    .execute((_input, context) => ok(context.addFields))()
    .unwrap();
  addFields({ late: true });
  expect(events[0].fields).not.toHaveProperty("late");
});

test("concurrent runs keep their own fields and trace ids", async () => {
  const traces = new AsyncLocalStorage();
  const { query, events } = setUp({ traceId: () => traces.getStore() });
  const gates = Array.from({ length: 50 }, gate);
  const find = query("find")
    .validate(async (id, { addFields }) => {
      addFields({ before: id, [`only${id}`]: true });
      await gates[id].opened;
      return ok(id);
    })
    .execute((id, { addFields }) => ok(addFields({ after: id })));

  const runs = gates.map((_gate, id) => traces.run(`trace${id}`, () => find(id)));
  for (const { open } of gates.toReversed()) open();
  await Promise.all(runs);

  expect(events.toReversed().map(({ fields }) => fields)).toEqual(
    gates.map((_gate, id) => ({
      featureType: "query",
      stageMs: expect.any(Object),
      traceId: `trace${id}`,
      before: id,
      after: id,
      [`only${id}`]: true,
    })),
  );
});

test("a feature that calls another gives two separate events", async () => {
  const { query, events } = setUp();
  const inner = query("inner").execute((_input, { addFields }) => ok(addFields({ inner: 1 })));
  await query("outer").execute(inner)();

  expect(events.map(({ name, fields }) => [name, fields.inner])).toEqual([
    ["inner", 1],
    ["outer", undefined],
  ]);
});

test("sinks that throw, reject or hang, and a throwing trace id source, change nothing", async () => {
  const last = vi.fn();
  const broken = () => expect.unreachable();
  const { query } = setUp({
    onEvent: [broken, async () => broken(), () => gate().opened, last],
    traceId: broken,
  });

  expect(await query("find").execute(ok)(1)).toEqual(ok(1));
  expect(last).toHaveBeenCalledOnce();
});
