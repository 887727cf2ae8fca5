import { err, errAsync, ok, okAsync, safeTry } from "neverthrow";
import { show } from "./show.js";

const complain = (error: string) => {
  console.log(error.toUpperCase());
  throw new Error("lost");
};
show("orTee", err("a").orTee(complain));
show("async orTee", await errAsync("b").orTee(complain));
show("nothing", ok());
show("no error", err());

const sum = (n: number) =>
  safeTry(async function* () {
    const first = yield* n > 0 ? ok(n) : err("negative");
    return okAsync(first + (yield* okAsync(1)));
  });
show("yielded", await sum(1).map((value) => value * 2));
show("left early", await sum(-1));
