import { err, errAsync, ok, okAsync, type Result, type ResultAsync } from "neverthrow";
import { show } from "./show.js";

const half = (n: number): Result<number, "odd"> => (n % 2 === 0 ? ok(n / 2) : err("odd"));
const halfLater = (n: number): ResultAsync<number, "odd"> =>
  n % 2 === 0 ? okAsync(n / 2) : errAsync("odd");

for (const n of [4, 3]) {
  console.log(half(n).match(String, (error) => error.toUpperCase()));
  console.log(
    await halfLater(n).match(
      // The value.
      async (value) => `got ${value}`,
      function (error) {
        return `failed as ${error}`;
      },
    ),
  );
  console.log(
    half(n).match<number | null>(
      (value) => value,
      () => null,
    ),
  );
  show(
    "typed map",
    half(n).map<{ state: "paid" | "open" }>(() => ({ state: "paid" })),
  );
  show(
    "typed async map",
    await halfLater(n)
      .map<string>(async (value) => `${value}`)
      .mapErr<number>(() => 0),
  );
  show(
    "typed step",
    half(n).andThen<number, string>((value) => (value > 1 ? ok(value) : err("small"))),
  );
  show("typed named step", half(n).andThen<number, "odd">(half));
  console.log(
    half(n)
      .map(() => [1])
      .unwrapOr<string[]>([]),
  );

  show(
    "typed step of both kinds",
    await halfLater(n).andThen<number, string>((value) =>
      value > 1 ? okAsync(value) : err("small"),
    ),
  );
  show(
    "typed map of both kinds",
    await halfLater(n).map<number>((value) => (value > 1 ? Promise.resolve(value) : 0)),
  );

  const mapped = half(n).asyncMap(async (value) => value + 1);
  const chained = half(n).asyncAndThen(halfLater);
  show("asyncMap", await mapped);
  show("asyncAndThen", await chained.map((value) => value * 10));
  show(
    "awaited",
    await half(n)
      .asyncAndThen(halfLater)
      .mapErr(() => "no"),
  );
}

type Order = { status: "paid" | "open" };
const pay = (n: number): ResultAsync<Order, "odd"> =>
  half(n).asyncAndThen(() => okAsync({ status: "paid" }));
show("declared", await pay(2));

console.log(
  half(2)._unsafeUnwrap(),
  half(1)._unsafeUnwrapErr({ withStackTrace: true }),
  half(6)["_unsafeUnwrap"](),
);
const perhaps = [half(8)].at(0);
console.log(
  perhaps?.match((value) => value, String),
  perhaps?._unsafeUnwrap(),
);

// These only look like neverthrow's.
const lookalike = {
  match: (a: number, b: number) => a + b,
  andTee: (n: number) => n,
  combine: () => "mine",
};
console.log("a-b".match(/\w/g), lookalike.match(1, 2), lookalike.andTee(3), lookalike.combine());
