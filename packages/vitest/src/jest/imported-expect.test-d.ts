import "@turnout/vitest/jest";
import { expect } from "@jest/globals";
import { NotFoundError, ok } from "@turnout/core";

expect(ok(1)).not.toBeErr(NotFoundError) satisfies void;
expect(ok(1).toAsync()).resolves.toBeOk(1) satisfies Promise<void>;
expect([ok(1), ok(2)]).toEqual([expect.toBeOk(1), expect.not.toHaveIssue("email")]);
expect(ok(1)).not.toBeErr((error) => error.kind === "gone");

// @ts-expect-error A count is a number.
expect(ok(1)).toHaveErrorCount("2");
