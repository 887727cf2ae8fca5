import {
  Err,
  err,
  errAsync,
  fromPromise,
  fromSafePromise,
  fromThrowable,
  Ok,
  ok,
  okAsync,
  Result,
  ResultAsync,
} from "neverthrow";
import { show } from "./show.js";

show("ok", ok<number, string>(1));
show("err", err<number, string>("no"));
show("err with one type", err<number>("no"));
show("new Ok", new Ok<number, string>(2));
show("new Err", new Err<number, string>("bad"));
show("new ResultAsync", await new ResultAsync<number, string>(Promise.resolve(ok(3))));

let chain = okAsync<number, string>(0);
for (const step of [1, 2])
  chain = chain.andThen((sum) => (step < 2 ? okAsync(sum + step) : errAsync("far")));
show("typed start", await chain);
show("typed failure", await errAsync<number, string>("early").orElse(() => ok(5)));

const parse = (text: string): unknown => JSON.parse(text);
const explode = (): number => {
  throw "plain text";
};
show("thrown as it is", fromThrowable(explode)());
show("mapped", Result.fromThrowable(parse, () => "bad JSON")("{"));
show("with types", fromThrowable<typeof parse, Error>(parse)("[1]"));
const perhaps = (mapper?: (thrown: unknown) => unknown) => Result.fromThrowable(explode, mapper)();
show("no mapper after all", perhaps());

// As `fetch` does in a browser, this refuses to be called as a method.
declare global {
  function hostFunction(): string;
}
globalThis.hostFunction = function (this: unknown) {
  if (this !== undefined) throw new TypeError("Illegal invocation");
  return "called";
};
const host = { call: fromThrowable(hostFunction, String) };
show("as a member", host.call());

type Failure = { type: "Lookup"; id: number };
async function lookUp(id: number) {
  if (id < 0) throw new RangeError("negative");
  return `user ${id}`;
}
function find(id: number): ResultAsync<string, Failure> {
  return ResultAsync.fromPromise(lookUp(id), () => ({ type: "Lookup", id }));
}
show("found", await find(1));
show("rejected", await find(-1));

function findNarrowed(query: { id?: number }): ResultAsync<string, Failure> {
  if (query.id === undefined) return errAsync({ type: "Lookup", id: 0 });
  return fromPromise(lookUp(query.id), () => ({ type: "Lookup", id: -1 }));
}
show("narrowed", await findNarrowed({ id: 2 }));
show("awaits within", await fromPromise(lookUp(await Promise.resolve(-3)), String));
show("typed", await fromPromise<unknown, string>(Promise.reject(new Error("lost")), String));

function throwsAtOnce(): Promise<number> {
  throw new Error("before any promise");
}
try {
  show("never shown", await fromPromise(throwsAtOnce(), String));
} catch (thrown) {
  console.log("not caught by fromPromise", String(thrown));
}

show("safe", await fromSafePromise(lookUp(4)));
show(
  "safe choice",
  await ResultAsync.fromSafePromise<string, Failure>(Math.PI > 3 ? lookUp(5) : lookUp(6)),
);
await fromSafePromise(lookUp(-4)).then(undefined, (thrown) =>
  console.log("stays a rejection", String(thrown)),
);

function describe(value: unknown) {
  if (value instanceof Ok) return `an Ok of ${String(value.value)}`;
  return !(value instanceof Err) ? "no result" : "an Err";
}
console.log([ok(1), err(2), { ok: true }].map(describe));
const either = (result: Result<number, string> | ResultAsync<number, string>) =>
  result instanceof ResultAsync;
console.log(either(ok(1)), either(okAsync(1)), (await find(1)) instanceof Err);
