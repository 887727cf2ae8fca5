import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import {
  CombinedError,
  DecodeError,
  defineError,
  err,
  errorFromJSON,
  ExceptionError,
  none,
  ok,
  Option,
  RateLimitedError,
  Result,
  some,
  ValidationError,
} from "@turnout/core";
import { fromProblem, toProblem } from "@turnout/core/http";
import { readStoredResult } from "@turnout/core/integration";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { OutOfStock, outOfStock, SoldOut } from "../../test/errors.js";

const errors = [OutOfStock, SoldOut];

// Users keep this form in queues and caches. Add to the fixture file; never change what is in it.
describe("format version 1", () => {
  const stored = JSON.parse(
    readFileSync(new URL("../../test/fixtures/stored-v1.json", import.meta.url)),
  );
  const meanings = {
    void: ok(),
    nested: ok({ list: [err("e"), some(0), none] }),
    annotated: ok(1).withMetadata({ source: "cache" }).withNote("hit"),
    escaped: ok({ $turnout: "result/1", $$turnout: 1, ok: false }),
    bigint: ok(-9007199254740993n),
    declared: err(outOfStock()),
    combined: err(
      new CombinedError([
        new RateLimitedError("Slow down", { retryAfterMs: 500 }),
        new ValidationError([{ path: ["lines", 0], message: "Blank", code: "too_small" }]),
      ]),
    ),
    caught: err(new ExceptionError(new Error("boom")).withCause(undefined)),
    native: ok(new Error("boom")),
    coded: ok(Object.assign(new Error("boom"), { code: "ENOENT" })),
    dates: ok([new Date(0), new Date(NaN)]),
    numbers: ok([NaN, Infinity, -Infinity, undefined]),
    collections: ok(new Map([[1, new Set(["a"])]])),
  };

  test.each(Object.keys(stored))("%s is read and written", (name) => {
    expect(Result.fromJSON(stored[name], { errors })).toEqual(meanings[name]);
    expect(JSON.parse(JSON.stringify(meanings[name]))).toEqual(stored[name]);
  });
});

describe.each([
  ["JSON text", JSON.stringify],
  ["bytes", (value) => Buffer.from(JSON.stringify(value))],
  ["structuredClone", structuredClone],
])("through %s", (_, send) => {
  test.each([
    ok(),
    ok(null),
    ok(0),
    err(undefined),
    ok(none),
    ok(some(undefined)),
    ok(ok(err(1))),
    ok([some(1n)]),
    ok(new Map([[new Date(0), new Set([some(NaN)])]])),
    ok(1).withNote("n"),
  ])("%s survives", (result) => expect(Result.fromJSON(send(result))).toStrictEqual(result));

  test("options and errors survive on their own", () => {
    expect(Option.fromJSON(send(none)).value).toBe(none);
    expect(Option.fromJSON(send(some(1)))).toStrictEqual(ok(some(1)));
    expect(errorFromJSON(send(outOfStock(7n)), { errors })).toStrictEqual(ok(outOfStock(7n)));
    expect(
      errorFromJSON(send(new CombinedError([new SoldOut()])), { errors }).value.errors[0],
    ).toBeInstanceOf(SoldOut);
  });

  test("an upstream failure stays private, with or without its class", () => {
    const { value } = errorFromJSON(send(fromProblem({ detail: "secret" }, { status: 404 })));
    expect(value.kind).toBe("not-found");
    expect(toProblem(value)).toMatchObject({
      status: 502,
      detail: "The request could not be completed.",
    });
  });
});

test("a stack, a cause and context are never written", () => {
  const native = Object.assign(new Error("boom", { cause: "SECRET" }), { config: "SECRET" });
  const error = new SoldOut().withCause(native).withContext({ token: "SECRET" });
  for (const value of [
    error,
    err(error),
    err(native),
    ok({ native }),
    new CombinedError([error, native]),
  ]) {
    expect(JSON.stringify(value)).not.toMatch(/SECRET|json\.test/);
  }
});

test("data that only looks like a result stays data", () => {
  const value = { ok: true, value: { some: false } };
  expect(Result.fromJSON(JSON.stringify(ok(value))).value).toStrictEqual(value);
});

test.each([
  { ok: 1, error: "e" },
  { some: 0 },
  { kind: "gone", code: "X", message: "m" },
  { kind: "odd", code: "X", message: "m", data: 1 },
])("in a clone, %o has no shape of ours and stays data", (value) => {
  expect(Result.fromJSON(structuredClone(ok(value))).value).toStrictEqual(value);
});

test("a toJSON that returns its own object is not called again on the copy", () => {
  let calls = 0;
  const value = { toJSON: () => (calls++ === 0 ? value : "SECRET") };
  expect(JSON.stringify(ok(value))).not.toContain("SECRET");
});

test("optional members of the wrong type are left out", () => {
  const stored = { $turnout: "error/1", code: "X", kind: "unexpected", message: "secret" };
  const error = errorFromJSON({ ...stored, expose: "no", retryAfterMs: "5" }).unwrap();
  expect([error.expose, error.retryAfterMs]).toEqual([undefined, undefined]);
});

test("an exception keeps its name, which can be changed, and only a code that is text", () => {
  const stored = { $turnout: "exception/1", name: "AbortError", message: "m", code: 20 };
  const { error } = Result.fromJSON({ $turnout: "result/1", ok: false, error: stored });
  expect([error.name, "code" in error]).toEqual(["AbortError", false]);
  expect(Object.getOwnPropertyDescriptor(error, "name")).toMatchObject({
    writable: true,
    configurable: true,
  });
});

test("an exception's code is stored only when it is text", () => {
  const storedCode = (code) => err(Object.assign(new Error("m"), { code })).toJSON().error.code;
  expect([storedCode("EPIPE"), storedCode({ token: "secret" })]).toEqual(["EPIPE", undefined]);
});

test("input without tags is read by shape, in any order of keys", () => {
  expect(Result.fromJSON('{"value":1,"ok":true}')).toStrictEqual(ok(1));
});

test("other objects are written as JSON writes them", () => {
  const itself = { size: 1, toJSON: () => itself };
  const value = [itself, new String("a"), new Number(1), new URL("https://a.example")];
  expect(Result.fromJSON(JSON.stringify(ok(value))).value).toStrictEqual(
    JSON.parse(JSON.stringify(value)),
  );
});

describe("reviving", () => {
  class Checked extends defineError("Checked", {
    kind: "business",
    message: "Checked",
    schema: z.object({ at: z.coerce.date() }),
  }) {}

  test.each([
    ["either", z.coerce.date()],
    ["a date", z.date()],
    ["text", z.iso.datetime().transform((text) => new Date(text))],
  ])("a stored date passes a schema that wants %s", (_, at) => {
    const schema = z.object({ at });
    class Late extends defineError("Late", { kind: "business", message: "Late", schema }) {}
    const result = err(new Late({ at: new Date(5) }));
    expect(Result.fromJSON(JSON.stringify(result), { errors: [Late] })).toStrictEqual(result);
  });

  test("without `errors`, an unknown error keeps all that was stored", () => {
    const json = JSON.stringify(err(outOfStock()));
    const result = Result.fromJSON(json);
    expect(result.error).not.toBeInstanceOf(OutOfStock);
    expect(JSON.stringify(result)).toBe(json);
  });

  test.each([
    [{ expose: false }, 409, false],
    [{ expose: true, httpStatus: 503 }, 503, true],
  ])(
    "an unknown error with %o is served as it was before it was stored",
    (rules, status, isShown) => {
      class Own extends defineError("Own", { kind: "conflict", message: "secret", ...rules }) {}
      const problem = toProblem(errorFromJSON(JSON.stringify(new Own())).unwrap());
      expect([problem.status, problem.detail === "secret"]).toEqual([status, isShown]);
    },
  );

  test.each([
    ["an unlisted error", outOfStock(), "Stock.OutOfStock is not in `errors`"],
    [
      "an error with wrong data",
      new Checked({ at: "never" }),
      "the data of Checked does not fit its class",
    ],
    ["text", "text", "its error is not a DomainError"],
  ])("with `errors`, %s becomes a cause", (_, stored, detail) => {
    const { error } = Result.fromJSON(JSON.stringify(err(stored)), { errors: [Checked] });
    expect(error).toBeInstanceOf(DecodeError);
    expect(error.data).toEqual({ reason: "undeclared-error", detail });
    expect(JSON.stringify(error.cause)).toBe(JSON.stringify(stored));
  });
});

describe("bad input", () => {
  const oneLine = (value) =>
    inspect(value, { breakLength: Infinity, compact: true, maxStringLength: 40 });
  const nest = (depth) => Array.from({ length: depth }).reduce((inner) => ok(inner), 1);
  const cycle = { ok: true, value: [] };
  cycle.value.push(cycle, cycle);

  const cases = [
    ["{", "malformed", "not valid JSON"],
    [Buffer.from('{"ok":true,"value":"é"}', "latin1"), "malformed", "not valid JSON"],
    [null, "malformed", "not a result"],
    [{ value: 1 }, "malformed", "not a result"],
    [JSON.stringify(none), "malformed", "not a result"],
    [{ $turnout: "result/1", ok: "yes" }, "malformed", "boolean `ok`"],
    [{ $turnout: "result/1", ok: true, annotations: 5 }, "malformed", "annotations need"],
    [
      { $turnout: "result/1", ok: false, error: { $turnout: "error/1", code: "X" } },
      "malformed",
      "known `kind`",
    ],
    [{ $turnout: "date/1", value: "soon" }, "malformed", "a date needs"],
    [{ $turnout: "number/1", value: "7" }, "malformed", "a number needs"],
    [{ $turnout: "map/1", entries: [1] }, "malformed", "a map needs"],
    [{ $turnout: "set/1" }, "malformed", "a set needs"],
    ...[7, "x7", "7x", ""].map((value) => [
      { $turnout: "bigint/1", value },
      "malformed",
      "needs digits",
    ]),
    ...[["NaN"], "xNaN", "NaNx"].map((value) => [
      { $turnout: "number/1", value },
      "malformed",
      "a number needs",
    ]),
    ...[[[1, 2], "ab"], [[1]]].map((entries) => [
      { $turnout: "map/1", entries },
      "malformed",
      "a map needs",
    ]),
    [{ $turnout: "option/1", some: 1 }, "malformed", "boolean `some`"],
    [{ $turnout: "exception/1", name: "Error" }, "malformed", "an exception needs"],
    [{ $turnout: "exception/1", message: "boom" }, "malformed", "an exception needs"],
    ...[{ code: 1 }, { message: 1 }, { kind: "odd" }].map((wrong) => [
      { $turnout: "error/1", code: "X", message: "m", kind: "gone", ...wrong },
      "malformed",
      "an error needs",
    ]),
    ...[
      { metadata: 1, notes: [] },
      { metadata: {}, notes: ["a", 1] },
    ].map((annotations) => [
      { $turnout: "result/1", ok: true, annotations },
      "malformed",
      "annotations need",
    ]),
    [{ $turnout: "result/2" }, "unknown-format", '"result/2"'],
    [`{"ok":true,"value":${"[".repeat(20_000)}${"]".repeat(20_000)}}`, "too-deep", "256 levels"],
    [cycle, "too-deep", "256 levels"],
  ];

  test.each(cases.map((row) => [oneLine(row[0]), ...row]))(
    "%s names its cause",
    (_, json, reason, text) => {
      const { error } = Result.fromJSON(json);
      expect([error.code, error.data.reason]).toEqual(["Decode", reason]);
      expect(error.message).toContain(text);
    },
  );

  test("readStoredResult tells a stored failure from one that cannot be read", () => {
    const stored = JSON.stringify(err(outOfStock()));
    expect(readStoredResult(stored, { errors })).toStrictEqual(ok(err(outOfStock())));
    expect(readStoredResult(JSON.stringify(ok(1)), { errors })).toStrictEqual(ok(ok(1)));
    expect(readStoredResult(stored, { errors: [] }).error.data.reason).toBe("undeclared-error");
    expect(readStoredResult("{").error.data.reason).toBe("malformed");
  });

  test("the deepest value that can be written can be read", () => {
    expect(Result.fromJSON(JSON.stringify(nest(256))).ok).toBe(true);
    expect(() => JSON.stringify(nest(257))).toThrow("circular or over 256 levels deep");
  });

  test("a key named __proto__ is written in its place", () => {
    const text = '{"a":1,"__proto__":{"admin":true},"b":2}';
    expect(JSON.stringify(ok(JSON.parse(text)))).toContain(text);
  });

  test("a byte-order mark is skipped, and __proto__ stays a key", () => {
    const { value } = Result.fromJSON(
      '\uFEFF{"$turnout":"result/1","ok":true,"value":{"__proto__":{"admin":true}}}',
    );
    expect([Object.keys(value), value.admin]).toEqual([["__proto__"], undefined]);
  });
});

describe("properties", () => {
  const keys = fc.oneof(
    fc.string(),
    fc.constantFrom("$turnout", "$$turnout", "ok", "value", "some"),
  );
  const { result } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc.integer(),
        fc.string(),
        fc.boolean(),
        fc.bigInt(),
        fc.date(),
        fc.constantFrom(NaN, -Infinity),
        fc.constantFrom(null, none, "result/1"),
      ),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(keys, tie("value"), { maxKeys: 3, noNullPrototype: true }),
      fc.array(tie("value"), { maxLength: 2 }).map((values) => new Set([...values, undefined])),
      fc.tuple(tie("value"), tie("value")).map((entry) => new Map([entry])),
      tie("value").map(some),
      tie("result"),
    ),
    result: fc.oneof(tie("value").map(ok), tie("value").map(err)),
  }));

  test("any result round-trips through JSON", () => {
    fc.assert(
      fc.property(result, (r) => Result.equals(Result.fromJSON(JSON.stringify(r)), r)),
      { seed: 7, numRuns: 500 },
    );
  });

  test("no input makes fromJSON throw", () => {
    const tags = fc.constantFrom(
      "result/1",
      "option/1",
      "error/1",
      "bigint/1",
      "exception/1",
      "date/1",
      "map/1",
    );
    const tagged = fc.record({
      $turnout: tags,
      ok: fc.anything(),
      value: fc.anything(),
      data: fc.anything(),
      code: fc.constantFrom("Combined", "Validation", "Exception"),
      kind: fc.constant("gone"),
      message: fc.string(),
    });
    fc.assert(
      fc.property(fc.oneof(fc.anything(), tagged), (json) =>
        Result.isResult(Result.fromJSON(json)),
      ),
      { seed: 8, numRuns: 500 },
    );
  });

  test("any declared or validation error round-trips through a problem", () => {
    const key = fc.oneof(
      fc.nat(),
      fc.string({ unit: "grapheme" }).filter((text) => !/^\d+$/.test(text)),
    );
    const issues = fc.array(
      fc.record({ path: fc.array(key), message: fc.string() }, { noNullPrototype: true }),
      { minLength: 1 },
    );
    const declared = fc
      .tuple(fc.string(), fc.integer())
      .map(([sku, left]) => new OutOfStock({ sku, left }));
    fc.assert(
      fc.property(
        fc.oneof(
          declared,
          issues.map((list) => new ValidationError(list)).filter(({ message }) => message !== ""),
        ),
        (error) => {
          const body = JSON.parse(JSON.stringify(toProblem(error)));
          expect(fromProblem(body, { errors: [OutOfStock, ValidationError] })).toStrictEqual(error);
        },
      ),
      { seed: 9 },
    );
  });
});
