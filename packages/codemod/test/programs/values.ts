import { err, fromPromise, fromThrowable, ok, okAsync, Result, ResultAsync } from "neverthrow";
import { show } from "./show.js";

const even = (n: number): Result<number, string> => (n % 2 === 0 ? ok(n) : err(`${n} is odd`));
const lists = [[even(2)], [even(1), even(3)]];

for (const result of lists.map(Result.combine)) show("passed", result);
for (const result of lists.map(Result.combineWithAllErrors)) show("passed too", result);
for (const later of [Promise.resolve(1)].map(ResultAsync.fromSafePromise))
  show("async", await later);
show("ok and err", await Promise.resolve(1).then(ok, err));

const tools = { fromPromise, guard: fromThrowable };
show("in an object", await tools.fromPromise(Promise.reject(new Error("a")), String));
show(
  "with its default",
  tools.guard((): number => {
    throw "b";
  })(),
);

const { combine, fromSafePromise: safely } = ResultAsync;
show("destructured", await combine([safely(Promise.resolve(1)), okAsync(2)]));
export const Alias = ResultAsync;
show("aliased", await Alias.fromSafePromise(Promise.resolve(3)));

const two = even(2);
const match = two.match.bind(two);
const unwrap = two._unsafeUnwrap.bind(two);
const mapLater = two.asyncMap.bind(two);
console.log(
  match(
    (value) => value + 1,
    (error) => error.length,
  ),
  unwrap(),
);
show("bound", await mapLater(async (value) => value * 2));
