import {
  err,
  errAsync,
  fromAsyncThrowable,
  ok,
  okAsync,
  ResultAsync,
  type Result,
} from "neverthrow";
import { show } from "./show.js";

const one: Result<number, string> = ok(1);
const refuse = (value: number): ResultAsync<void, string> => errAsync(`refused ${value}`);

show(
  "andThrough",
  one.andThrough((value) => (value > 1 ? ok(value) : err("small"))),
);

const through = one.asyncAndThrough((value) => okAsync(value + 1));
const refused = one.asyncAndThrough(refuse);
show("asyncAndThrough", await through);
show("refused", await refused);
show("awaited", await one.asyncAndThrough(refuse));

const fail = async (text: string) => {
  throw text;
};
show("rejected as it is", await fromAsyncThrowable(fail)("raw"));
show("rejected and mapped", await ResultAsync.fromThrowable(fail, String)("mapped"));
