import "@turnout/vitest";
import { NotFoundError, ok, some, type Result } from "@turnout/core";
import { expect, expectTypeOf } from "vitest";

declare const result: Result<number, NotFoundError>;

expectTypeOf(expect(result).toBeOk(1)).toBeVoid();
expectTypeOf(expect(ok().toAsync()).resolves.not.toBeOk()).toEqualTypeOf<Promise<void>>();
expect(result).not.toBeErr(NotFoundError);
expect(result).toHaveIssue(["lines", 0], { message: expect.any(String) });
expect(result).toContainError("NotFound");
expect(result).toBeErr((error) => error.kind === "not-found");
expect(result).toContainError((error: string) => error.startsWith("a"));
expect(some(1)).toBeSome(expect.any(Number));

// An asymmetric matcher stands in for a value of any type.
expect([result]).toEqual<(typeof result)[]>([expect.toBeOk(1), expect.not.toBeErr()]);

// @ts-expect-error None holds nothing.
expect(some(1)).toBeNone(1);
// @ts-expect-error The path is required.
expect(result).toHaveIssue();
// @ts-expect-error A count is a number.
expect.toHaveErrorCount("2");
