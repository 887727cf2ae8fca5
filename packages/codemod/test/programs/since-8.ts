import { err, ok, okAsync, safeTry } from "neverthrow";
import { show } from "./show.js";

show("nothing", ok());
show("no error", err());

const sum = (n: number) =>
  safeTry(async function* () {
    const first = yield* n > 0 ? ok(n) : err("negative");
    return okAsync(first + (yield* okAsync(1)));
  });
show("yielded", await sum(1).map((value) => value * 2));
show("left early", await sum(-1));
