import { err, ok, okAsync, Result, ResultAsync } from "neverthrow";
import { after, show } from "./show.js";

const even = (n: number): Result<number, string> => (n % 2 === 0 ? ok(n) : err(`${n} is odd`));
const slowly = (n: number) =>
  ResultAsync.fromSafePromise(after(n * 10))
    .map(() => console.log(`${n} has arrived`))
    .andThen(() => even(n));

for (const numbers of [[2, 4], [3, 2, 1], []]) {
  show("combine", Result.combine(numbers.map(even)));
  const gathered = Result.combineWithAllErrors(numbers.map(even));
  show(
    "a list",
    gathered.mapErr((errors) => errors.concat("and that is all")),
  );
  show("the first in order", await ResultAsync.combine(numbers.map(slowly)));
  show("an async list", await ResultAsync.combineWithAllErrors(numbers.map(slowly)));
}

const pair: Result<[number, string], string> = Result.combine([even(2), ok("text")]);
show("a tuple", pair);
show("cannot fail", await ResultAsync.combine([okAsync(1), okAsync("a")]));
show("cannot fail either", Result.combineWithAllErrors([ok(1), ok(2)]));
const gather = <T, E>(results: Result<T, E>[]): Result<T[], E[]> =>
  Result.combineWithAllErrors(results);
const first = <T, E>(results: ResultAsync<T, E>[]): ResultAsync<T[], E> =>
  ResultAsync.combine(results);
show("generic", gather([even(1), even(3)]));
show("generic and async", await first([slowly(3), slowly(1)]));
