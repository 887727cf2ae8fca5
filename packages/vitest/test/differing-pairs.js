import { ConflictError, defineError, err, none, NotFoundError, ok, some } from "@turnout/core";

class Late extends defineError("Late", { kind: "business", message: "Late" }) {}

/** What differs, a way to make one side, and the other side. */
export const DIFFERING_PAIRS = [
  ["values", () => ok(1), ok(2)],
  ["nested values", () => ok(some({ id: 1 })), ok(some({ id: 2 }))],
  ["errors", () => err(1), err(2)],
  ["cases", () => ok(1), err(1)],
  ["somes", () => some(1), some(2)],
  ["options", () => some(undefined), none],
  ["messages", () => err(new NotFoundError("a")), err(new NotFoundError("b"))],
  ["codes", () => err(new NotFoundError("a")), err(new ConflictError("a"))],
  ["data", () => new Late({ days: 1 }), new Late({ days: 2 })],
];
