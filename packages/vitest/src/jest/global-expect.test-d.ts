/// <reference types="jest" />
import "@turnout/vitest/jest";
import { ok, type Ok } from "@turnout/core";

expect(ok(1)).toBeOk(1) satisfies void;
expect(ok(1).toAsync()).resolves.not.toBeErr("NotFound") satisfies Promise<void>;
expect([ok(1)]).toEqual<Ok<number>[]>([expect.toBeOk(1), expect.not.toContainError("Gone")]);
expect(ok(1)).not.toBeErr((error) => error.kind === "gone");

// @ts-expect-error None holds nothing.
expect(ok(1)).toBeNone(1);
