import { ConflictError, defineError, err, none, NotFoundError, ok, some } from "@turnout/core";
import { expect } from "chai";
import { test } from "vitest";

class Late extends defineError("Late", { kind: "business", message: "Late" }) {}

// The plugin is not loaded here: core has to get this right by itself.
test.each([
  ["values", () => ok(1), ok(2)],
  ["errors", () => err(1), err(2)],
  ["cases", () => ok(1), err(1)],
  ["somes", () => some(1), some(2)],
  ["options", () => some(undefined), none],
  ["codes", () => err(new NotFoundError("a")), err(new ConflictError("a"))],
  ["messages", () => new NotFoundError("a"), new NotFoundError("b")],
  ["data", () => err(new Late({ days: 1 })), err(new Late({ days: 2 }))],
])("chai's own deep equality tells %s apart", (_label, make, other) => {
  expect(make()).to.deep.equal(make());
  expect(make()).not.to.deep.equal(other);
});
