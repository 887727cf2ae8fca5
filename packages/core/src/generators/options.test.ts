import { Option, some } from "@turnout/core";
import { expect, test } from "vitest";

test("an async generator is refused, and is not closed for ever", () => {
  const generator = (async function* () {
    return some(1);
  })();
  // Its `return` gives promises, which are never `done`. A test cannot time out of such a loop.
  generator.return = () => expect.unreachable();
  expect(() => Option.gen(() => generator)).toThrow("yield* on options");
});
