import { err, errAsync, ok, okAsync, safeTry, type Err, type Result } from "neverthrow";
import { show } from "./show.js";

const positive = (n: number): Result<number, "negative"> => (n > 0 ? ok(n) : err("negative"));

function* doubled(n: number): Generator<Err<never, "negative">, number> {
  return 2 * (yield* positive(n).safeUnwrap());
}

for (const n of [1, -1]) {
  show(
    "sync",
    safeTry<number, "negative">(function* () {
      const value = yield* positive(n)
        .map((each) => each + 1)
        .safeUnwrap();
      return ok(value + (yield* doubled(n)));
    }),
  );
  show(
    "async",
    await safeTry<number, string>(async function* () {
      const value = yield* (
        n > 0 ? okAsync<number, string>(n) : errAsync<number, string>("late")
      ).safeUnwrap();
      return ok(value + (yield* (await okAsync(1)).safeUnwrap()));
    }),
  );
}

const promised = safeTry(async function* () {
  return ok(yield* okAsync(7).safeUnwrap());
});
const settled = "catch" in promised ? "a promise" : "an async result";
show(settled, await promised);
