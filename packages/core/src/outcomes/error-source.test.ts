import { AsyncOption, err, none, NotFoundError, ok, okAsync, Result } from "@turnout/core";
import { describe, expect, test, vi } from "vitest";
import { SoldOut } from "../../test/errors.js";

const never = () => false;

describe.each([
  ["fromNullable", (source) => Result.fromNullable(null, source)],
  ["okIf", (source) => Result.okIf(false, source)],
  ["toResult", (source) => none.toResult(source)],
  ["ensure", (source) => ok("secret").ensure(never, source)],
  ["an async ensure", (source) => okAsync("secret").ensure(never, source)],
  ["an async toResult", (source) => AsyncOption.from(none).toResult(source)],
])("%s", (_, fail) => {
  test.each([SoldOut, NotFoundError, class Plain {}])(
    "makes a %o, and gives it nothing",
    async (Class) => {
      expect((await fail(Class)).error).toStrictEqual(new Class());
    },
  );

  test("makes an instance of an error class that was compiled to a function", async () => {
    function Compiled() {
      return Reflect.construct(SoldOut, [], new.target);
    }
    Object.setPrototypeOf(Compiled.prototype, SoldOut.prototype);
    expect((await fail(Compiled)).error).toBeInstanceOf(Compiled);
  });

  test("calls a function that is no class", async () => {
    function make() {
      return "made";
    }
    expect(await fail(make)).toEqual(err("made"));
  });
});

describe("an async ensure", () => {
  test("awaits its error, and keeps the notes", async () => {
    const failed = await okAsync(1)
      .withNote("kept")
      .ensure(never, async (n) => `not ${n}`);
    expect([failed.error, failed.notes]).toEqual(["not 1", ["kept"]]);
  });

  test("rejects when making the error does", async () => {
    await expect(okAsync(1).ensure(never, () => Promise.reject(new Error("bug")))).rejects.toThrow(
      "bug",
    );
  });

  test("makes no error for a value that passes", async () => {
    const make = vi.fn();
    expect(await okAsync(1).ensure(async () => true, make)).toEqual(ok(1));
    expect(make).not.toHaveBeenCalled();
  });
});
