import * as nt from "neverthrow";
import { fromSafePromise as safely, ResultAsync as Later } from "neverthrow";
import {
  fromPromise,
  fromThrowable,
  Ok,
  Result,
  ResultAsync,
  safeTry,
  succeed,
  version,
} from "./lib/named.js";
import * as star from "./lib/star.js";
import { errAsync, NotFoundError, whole } from "./lib/star.js";
import { show } from "./show.js";

const later: nt.ResultAsync<number, string> = nt.fromPromise(Promise.resolve(version), String);
const sure: nt.Ok<number, string> = new nt.Ok(1);
const inline: import("neverthrow").ResultAsync<number, string> = later;
const failure: import("neverthrow").Err<number, string> = nt.err("inline");
show("namespace", await nt.ResultAsync.combine([later, inline]));
show("import type", nt.Result.combineWithAllErrors([sure, failure]));

const renamed: Later<number[], never> = Later.combine([safely(Promise.resolve(2))]);
show("renamed", await renamed);

const viaModule: ResultAsync<number, string> = fromPromise(
  Promise.reject<number>(new Error("x")),
  String,
);
const one: Ok<number, never> = succeed(1);
show("named", await viaModule);
show("named function", Result.combine([one, fromThrowable(() => 2)()]));
show(
  "named generator",
  safeTry<number, never>(function* () {
    return succeed(yield* one.safeUnwrap());
  }),
);

const starred: star.ResultAsync<number, string> = star.fromPromise(Promise.resolve(3), String);
show("star", await star.ResultAsync.combine([starred, errAsync(new NotFoundError("gone"))]));
show("star namespace", await whole.ResultAsync.fromSafePromise(Promise.resolve(4)));

const { fromThrowable: guard, ok, ResultAsync: Loaded } = await import("neverthrow");
show("loaded", await Loaded.fromSafePromise(Promise.resolve(5)).andThen(guard(String)).andThen(ok));
