import {
  err,
  errAsync,
  fromAsyncThrowable,
  ok,
  okAsync,
  ResultAsync,
  type Result,
} from "neverthrow";
import { after, show } from "./show.js";

const one: Result<number, string> = ok(1);
const refuse = (value: number): ResultAsync<void, string> => errAsync(`refused ${value}`);

show(
  "a tee swallows",
  one.andTee((value) => {
    console.log(value.toFixed(1));
    throw new Error("lost");
  }),
);
show(
  "an async tee waits, and swallows",
  await okAsync(2).andTee(async (value) => {
    await after(5);
    console.log(value.toFixed(1));
    throw new Error("lost");
  }),
);
show(
  "andThrough",
  one.andThrough((value) => (value > 1 ? ok(value) : err("small"))),
);

const through = one.asyncAndThrough((value) => (console.log("checking"), okAsync(value + 1)));
const refused = one.asyncAndThrough(refuse);
console.log("has started");
show("asyncAndThrough", await through);
show("refused", await refused);
show("awaited", await one.asyncAndThrough(refuse));

const fail = async (text: string) => {
  throw text;
};
show("rejected as it is", await fromAsyncThrowable(fail)("raw"));
show("rejected and mapped", await ResultAsync.fromThrowable(fail, String)("mapped"));
