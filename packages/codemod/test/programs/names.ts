import type { Err, Ok, Result } from "neverthrow";
import { fromPromise, fromThrowable, ResultAsync } from "neverthrow";
import { show } from "./show.js";

// The names that core's would take are in use here.
type AsyncResult<T> = ResultAsync<T, string>;
const okAsync = "mine";

const parse: (text: string) => Result<unknown, unknown> = fromThrowable(JSON.parse);
function load(err: string): AsyncResult<unknown> {
  return parse(err)
    .mapErr(() => okAsync)
    .asyncAndThen((errAsync) => fromPromise(Promise.resolve(errAsync), String));
}
show("no clash", await load("1"));
show("no clash either", await load("{"));

type ValueIn<R> = R extends Result<infer T, unknown> ? T : never;
type ErrorIn<R> = R extends Result<unknown, infer E> ? E : never;
type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Sample = Result<number, string>;
const exact: [
  Same<ValueIn<Sample>, number>,
  Same<ErrorIn<Sample>, string>,
  Same<Ok<number, string>["value"], number>,
  Same<Err<number, string>["error"], string>,
] = [true, true, true, true];
console.log(exact);
