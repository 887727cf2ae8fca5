import { defineError, errorFromJSON } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { expect, test } from "vitest";
import * as z from "zod";
import { OutOfStock, outOfStock, SoldOut } from "../../test/errors.js";

const revive = (error, errors, changes = {}) =>
  errorFromJSON(JSON.stringify({ ...error.toJSON(), ...changes }), errors && { errors }).unwrapOr(
    "refused",
  );

test("an undeclared error keeps its status, its wait, and whether callers may see it", () => {
  const Hidden = defineError("Hidden", {
    kind: "conflict",
    message: "secret",
    httpStatus: 402,
    expose: false,
  });
  const revived = revive(new Hidden(undefined, { retryAfterMs: 5 }));

  expect(revived).toMatchObject({ expose: false, httpStatus: 402, retryAfterMs: 5 });
  expect(JSON.stringify(toProblem(revived))).not.toContain("secret");
});

test("a declared error takes its kind and exposure from its class, not from what was stored", () => {
  const revived = revive(outOfStock(), [OutOfStock], {
    kind: "timeout",
    expose: true,
    httpStatus: 418,
  });
  expect({ ...revived }).toEqual({ ...outOfStock() });
});

test("data is needed only by a class whose message reads it", () => {
  const Tolerant = defineError("Tolerant", { kind: "gone", message: (data) => `${data?.id}` });
  const Fixed = defineError("Fixed", { kind: "gone", message: () => "Fixed" });

  for (const data of [undefined, null]) {
    expect(revive(new Tolerant({}), [Tolerant], { data })).toBe("refused");
  }
  expect(revive(new Fixed(), [Fixed])).toBeInstanceOf(Fixed);
  expect(revive(new SoldOut(), [SoldOut])).toBeInstanceOf(SoldOut);
});

test("the schema's output is the data, whether it was written for values or for their JSON", () => {
  const at = new Date(0);
  const dataWith = (field) => {
    const Late = defineError("Late", {
      kind: "gone",
      message: "",
      schema: z.object({ at: field }),
    });
    const revived = revive(new Late({ at, extra: 1 }), [Late]);
    return revived instanceof Late ? revived.data : revived;
  };
  expect([z.date(), z.iso.datetime(), z.number()].map(dataWith)).toEqual([
    { at },
    { at: at.toJSON() },
    "refused",
  ]);
});

test("data that breaks the definition is refused", () => {
  const Picky = defineError("Picky", { kind: (data) => data.inner.kind, message: "" });
  const error = new Picky({ inner: { kind: "gone" } });

  for (const data of [{}, { inner: { kind: "teapot" } }]) {
    expect(revive(error, [Picky], { data })).toBe("refused");
  }
});

test("a schema that was written for JSON gets a BigInt as text", () => {
  const Big = defineError("Big", {
    kind: "gone",
    message: "",
    schema: z.object({ id: z.string() }),
  });
  expect(revive(new Big({ id: 2n ** 64n }), [Big]).data).toEqual({ id: "18446744073709551616" });
});
