import { inspect } from "node:util";
import {
  CombinedError,
  err,
  ExceptionError,
  none,
  NotFoundError,
  ok,
  Result,
  some,
  UnwrapError,
} from "@turnout/core";
import { describe, expect, test, vi } from "vitest";
import { outOfStock, SoldOut } from "../../test/errors.js";

const never = () => expect.unreachable();
const boom = () => {
  throw new Error("boom");
};
const positive = (n) => (n > 0 ? ok(n) : err("negative"));

test("a result is plain data with an own `ok`", () => {
  expect({ ...ok(1) }).toEqual({ ok: true, value: 1 });
  expect({ ...err("e") }).toEqual({ ok: false, error: "e" });
  expect([ok(), err(0), { ok: true, value: 1 }, none, null].map(Result.isResult)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test("results are iterable, yet deep equality tells them apart and spreading ends", () => {
  expect(ok(1)).not.toEqual(ok(2));
  expect(err(1)).not.toEqual(err(2));
  expect(err(outOfStock(1))).not.toEqual(err(outOfStock(2)));
  expect(some(1)).not.toEqual(some(2));
  expect([...err(1)]).toHaveLength(1);
});

test("asking", () => {
  expect([ok(1).isOk(), ok(1).isErr(), err(1).isOk(), err(1).isErr()]).toEqual([
    true,
    false,
    false,
    true,
  ]);
  expect([ok(1), ok(0), err(1)].map((r) => r.isOkAnd((n) => n > 0))).toEqual([true, false, false]);
  expect([err(1), err(0), ok(1)].map((r) => r.isErrAnd((n) => n > 0))).toEqual([
    true,
    false,
    false,
  ]);
});

describe("the chain", () => {
  test.each(["map", "tryMap", "andThen", "andThrough", "ensure", "tap"])(
    "%s passes a failure by",
    (name) => {
      const failure = err("e");
      expect(failure[name](never)).toBe(failure);
    },
  );

  test.each(["mapErr", "orElse", "tapErr"])("%s passes a success by", (name) => {
    const success = ok(1);
    expect(success[name](never)).toBe(success);
  });

  test.each(["map", "andThen", "andThrough", "ensure", "tap", "finally"])(
    "a throw in %s is not caught",
    (name) => {
      expect(() => ok(1)[name](boom)).toThrow("boom");
    },
  );

  test("transforming", () => {
    expect(ok(1).map((n) => n + 1)).toEqual(ok(2));
    expect(err(1).mapErr(String)).toEqual(err("1"));
    expect([ok(ok(1)), ok(err(2)), err(3)].map((r) => r.flatten())).toEqual([
      ok(1),
      err(2),
      err(3),
    ]);
    expect([ok(some(1)), ok(none), err(2)].map((r) => r.transpose())).toEqual([
      some(ok(1)),
      none,
      some(err(2)),
    ]);
    expect(ok(1).tryMap(boom).error).toBeInstanceOf(ExceptionError);
    expect(ok(1).tryMap(boom, (thrown) => thrown.message)).toEqual(err("boom"));
  });

  test("going on", () => {
    expect([1, -1].map((n) => ok(n).andThen(positive))).toEqual([ok(1), err("negative")]);
    expect([1, -1].map((n) => ok(n).andThrough((m) => positive(m * 9)))).toEqual([
      ok(1),
      err("negative"),
    ]);
    expect([ok(1).and(ok(2)), err(1).and(ok(2))]).toEqual([ok(2), err(1)]);
    expect(ok(1).ensure((n) => n > 0, never)).toEqual(ok(1));
    expect(ok(1).ensure((n) => n > 1, "small")).toEqual(err("small"));
    expect(
      ok(1).ensure(
        (n) => n > 1,
        (n) => `${n} is small`,
      ),
    ).toEqual(err("1 is small"));
  });

  test("ensureAll runs every check", () => {
    expect(ok(1).ensureAll([positive, () => ok("ignored")])).toEqual(ok(1));
    expect(ok(-1).ensureAll([positive, ok, () => err("odd")])).toEqual(
      err(new CombinedError(["negative", "odd"])),
    );
  });

  test("recovering", () => {
    expect(err(1).orElse(positive)).toEqual(ok(1));
    expect([ok(1).or(ok(2)), err(1).or(ok(2))]).toEqual([ok(1), ok(2)]);
    expect(err(outOfStock()).recover("Stock.OutOfStock", ({ data }) => ok(data.left))).toEqual(
      ok(2),
    );
    expect(err(new SoldOut()).recover(["NotFound", "Stock.SoldOut"], () => ok(0))).toEqual(ok(0));
    expect(err(new SoldOut()).recover("Stock", never).ok).toBe(false);
    expect(err(null).recover("Stock", never)).toEqual(err(null));
  });

  test("observing", () => {
    const seen = vi.fn(() => "ignored");
    expect([ok(1).tap(seen).finally(seen), err(2).tapErr(seen).finally(seen)]).toEqual([
      ok(1),
      err(2),
    ]);
    expect(seen.mock.calls).toEqual([[1], [ok(1)], [2], [err(2)]]);
  });
});

describe("leaving", () => {
  const both = (leave) => [ok(1), err("e")].map(leave);

  test("with a value for each case", () => {
    expect(both((r) => r.match({ ok: (n) => n + 1, err: (e) => `${e}!` }))).toEqual([2, "e!"]);
    expect(both((r) => r.unwrapOr(0))).toEqual([1, 0]);
    expect(both((r) => r.unwrapOrElse((e) => e))).toEqual([1, "e"]);
    expect(both((r) => r.toOption())).toEqual([some(1), none]);
    expect(both((r) => r.toArray())).toEqual([[1], []]);
    expect(both((r) => r.toTuple())).toEqual([
      [1, undefined],
      [undefined, "e"],
    ]);
    expect(both((r) => Result.fromTuple(r.toTuple()))).toEqual([ok(1), err("e")]);
  });

  test("unwrap throws an error with a stack, the message and the cause", () => {
    const error = new NotFoundError("No such user");
    const thrown = Result.try(() => err(error).unwrap("Loading the admin")).error.cause;
    expect(thrown).toBeInstanceOf(UnwrapError);
    expect(thrown.message).toBe(
      "Loading the admin: got Err(NotFoundError [NotFound]: No such user)",
    );
    expect(thrown.cause).toBe(error);
    expect(thrown.stack).toContain("result.test.ts");
    expect(() => ok(1).unwrapErr()).toThrow("Expected an Err: got Ok(1)");
    expect([ok(1).unwrap(), err(2).unwrapErr()]).toEqual([1, 2]);
  });
});

describe("making", () => {
  test("try catches, and a throwing mapper is not caught", () => {
    expect(Result.try(() => 1)).toEqual(ok(1));
    expect(Result.try(boom).error.cause.message).toBe("boom");
    expect(() => Result.try(JSON.parse, boom)).toThrow("boom");
  });

  test("fromNullable and okIf keep falsy values and make errors lazily", () => {
    expect([0, "", null, undefined].map((v) => Result.fromNullable(v, () => "e"))).toEqual([
      ok(0),
      ok(""),
      err("e"),
      err("e"),
    ]);
    expect([Result.okIf(true, never), Result.okIf(false, "e")]).toEqual([ok(), err("e")]);
    expect([Result.fromTuple([1, null]), Result.fromTuple([1, 0])]).toEqual([ok(1), err(0)]);
  });

  test("compose feeds each step, and stops at a failure", () => {
    const run = Result.compose(
      (a, b) => ok(a - b),
      positive,
      (n) => ok([n]),
    );
    expect([run(3, 1), run(1, 3)]).toEqual([ok([2]), err("negative")]);
  });
});

describe("as text", () => {
  test("toString", () => {
    const circular = {};
    circular.self = circular;
    const results = [
      ok(),
      ok("a"),
      ok({ n: 1n }),
      ok(some(null)),
      ok(circular),
      err(outOfStock()),
      err(Symbol("s")),
    ];
    expect(results.map(String)).toEqual([
      "Ok()",
      'Ok("a")',
      'Ok({"n":"1n"})',
      "Ok(Some(null))",
      "Ok([unprintable])",
      "Err(OutOfStock [Stock.OutOfStock]: Only 2 of A-1 left)",
      "Err(Symbol(s))",
    ]);
  });

  test("inspect", () => {
    expect(inspect([ok({ a: some(1) }), err("e"), none])).toBe(
      "[ Ok({ a: Some(1) }), Err('e'), None ]",
    );
    expect(inspect(ok(1).withNote("cached"))).toBe("Ok(1) { metadata: {}, notes: [ 'cached' ] }");
    expect(inspect(err(outOfStock()))).toBe(
      "Err(OutOfStock [Stock.OutOfStock]: Only 2 of A-1 left\n  kind: conflict\n  data: { sku: 'A-1', left: 2 })",
    );
  });

  test("inspect ends on a value that holds its own result", () => {
    const value = {};
    value.result = ok(value);
    expect(inspect(value.result, { depth: null })).toBe("Ok({ result: Ok([Circular]) })");
  });
});
