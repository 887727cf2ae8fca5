import {
  defineError,
  err,
  ok,
  type AsyncResult,
  type CombinedError,
  type Option,
  type Result,
  type ValidationError,
} from "@turnout/core";
import {
  fromPlain,
  toPlain,
  type HttpStatusError,
  type PlainResult,
  type Problem,
} from "@turnout/core/http";
import { Missing, OutOfStock, branchy, branchyAsync, typeOf, type Three } from "./fixtures.js";

declare function sent<T, E = Missing>(): Result<T, E>;
declare function valueOf<T>(plain: { ok: true; value: T } | { ok: false }): T;
declare function errorOf<E>(plain: { ok: true } | { ok: false; error: E }): E;

// The value and every error stay typed, and comparing `code` narrows `data`.
{
  const plain = toPlain(branchy(1));
  typeOf(plain).is<PlainResult<number, Three>>();
  if (plain.ok) typeOf(plain.value).is<number>();
  else {
    typeOf(plain.error.code).is<"Test.Missing" | "Test.Absent" | "Stock.OutOfStock">();
    if (plain.error.code === "Stock.OutOfStock") {
      typeOf(plain.error.data).is<{ sku: string; left: number }>();
    }
    const problem: Problem = plain.error;
    // @ts-expect-error It is a problem, and no longer an error.
    void plain.error.message;
    // @ts-expect-error No such error can be sent.
    void (plain.error.code === "Test.Other");
  }
}

// It is sync, and fits `then`.
{
  typeOf(branchyAsync(1).then(toPlain)).is<Promise<PlainResult<number, Three>>>();
  typeOf(sent<string>().toAsync().then(toPlain)).is<Promise<PlainResult<string, Missing>>>();
  // @ts-expect-error It has to be awaited.
  toPlain({} as AsyncResult<string>);
  const declared: PlainResult<number, Three> = toPlain(err(new Missing()));
}

// `data` is typed as it is sent.
{
  class Late extends defineError("Test.Late", {
    kind: "conflict",
    message: (_: { dueAt: Date; ids: bigint[]; note: Option<string> }) => "Late",
  }) {}
  class Down extends defineError("Test.Down", {
    kind: "unavailable",
    message: (_: { host: string }) => "Down",
  }) {}
  typeOf(errorOf(toPlain(sent<1, Late>())).data).is<{
    dueAt: string;
    ids: readonly string[];
    note: string | null;
  }>();
  typeOf(errorOf(toPlain(sent<1, Down>())).data).is<{ host: string } | undefined>();
  typeOf(errorOf(toPlain(sent<1, string | Error>())).code).is<"Unexpected">();
  typeOf(errorOf(toPlain(sent<1, unknown>())).code).is<"Unexpected">();
  typeOf(errorOf(toPlain(sent<1, CombinedError<Late>>())).code).is<"Combined" | "Validation">();

  const invalid = errorOf(toPlain(sent<1, ValidationError>()));
  typeOf(invalid.errors?.at(0)?.pointer).is<string | undefined>();
  // @ts-expect-error Its issues are in `errors`.
  void invalid.data;
}

// A value that holds no option, result or error keeps its very type.
{
  type Json = string | number | null | Json[] | { [key: string]: Json };
  interface Order {
    id: string & { brand: "id" };
    at: Date;
    pair: [number, string];
    tags: Map<string, Set<number>>;
    contact: { name: string; message: string };
    extra?: unknown;
    json: Json;
    parts: Order[];
  }
  typeOf(valueOf(toPlain(sent<Order>()))).is<Order>();
  typeOf(valueOf(toPlain(sent<Order[]>()))).is<Order[]>();
  typeOf(toPlain(sent<unknown>())).is<PlainResult<unknown, Missing>>();
  typeOf(toPlain(ok())).is<PlainResult<void, never>>();
}

// Any other is typed as it is sent.
{
  const value = valueOf(
    toPlain(sent<{ note: Option<string>; lines: Result<number, OutOfStock>[]; cause: Error }>()),
  );
  typeOf(value.note).is<string | null>();
  typeOf(value.cause.code).is<"Unexpected">();
  const lines: readonly PlainResult<number, OutOfStock>[] = value.lines;

  interface Category {
    label: Option<string>;
    byName: Map<string, Option<number>>;
    children: Category[];
  }
  const tree = valueOf(toPlain(sent<Category>()));
  typeOf(tree.children.at(0)?.children.at(0)?.label).is<string | null | undefined>();
  typeOf(tree.byName).is<Map<string, number | null>>();
}

// `fromPlain` gives the listed classes, and an `HttpStatusError` for the rest.
{
  const plain = toPlain(branchy(1));
  typeOf(fromPlain(plain)).is<Result<number, HttpStatusError>>();
  typeOf(fromPlain(plain, { errors: [OutOfStock, Missing] })).is<
    Result<number, OutOfStock | Missing | HttpStatusError>
  >();
  typeOf(fromPlain({} as { ok: true })).is<Result<undefined, HttpStatusError>>();
  // @ts-expect-error It has to be awaited.
  fromPlain(Promise.resolve(plain));
}
