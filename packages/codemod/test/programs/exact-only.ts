import { err, errAsync, ok, okAsync, type Result } from "neverthrow";
import { after, show } from "./show.js";

const one: Result<number, string> = ok(1);

// A step starts before the line after it runs, unless its chain is awaited first.
const mapped = one.asyncMap(async (value) => (console.log("mapping"), value + 1));
const chained = one.asyncAndThen((value) => (console.log("chaining"), okAsync(value)));
const through = one.asyncAndThrough((value) => (console.log("checking"), okAsync(value + 1)));
console.log("all have started");
for (const result of [mapped, chained, through]) show("started at once", await result);

const complain = (what: unknown) => {
  console.log(what);
  throw new Error("lost");
};
show("a tee swallows", one.andTee(complain));
show(
  "an async tee waits, and swallows",
  await okAsync(2).andTee(async (value) => {
    await after(5);
    complain(value.toFixed(1));
  }),
);
show("orTee swallows", err("a").orTee(complain));
show("async orTee swallows", await errAsync("b").orTee(complain));
