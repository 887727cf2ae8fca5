import { err, errAsync, ok, okAsync, rollbackOnErr } from "@turnout/core";
import { describe, expect, test } from "vitest";
import { outOfStock } from "../../test/errors.js";

/** Keeps what a callback writes unless it throws or rejects, as a database driver does. */
function createStore() {
  const committed = [];
  return {
    committed,
    transactionSync(work) {
      const rows = [];
      const returned = work(rows);
      committed.push(...rows);
      return returned;
    },
    async transaction(work) {
      const rows = [];
      const returned = await work(rows);
      committed.push(...rows);
      return returned;
    },
  };
}

const writeThen = (rows, outcome) => (rows.push("row"), outcome);

describe.each([
  ["a sync driver", "transactionSync", (result) => result],
  ["an async driver and a result", "transaction", (result) => result],
  ["an async driver and a promise", "transaction", (result) => Promise.resolve(result)],
  ["an async driver and an AsyncResult", "transaction", (result) => result.toAsync()],
])("with %s", (_, method, give) => {
  const run = (store, work) =>
    rollbackOnErr((guard) => store[method]((rows) => guard(give(work(rows)))));

  test("a success is committed and handed back", async () => {
    const [store, success] = [createStore(), ok(1).withNote("kept")];
    expect(await run(store, (rows) => writeThen(rows, success))).toBe(success);
    expect(store.committed).toEqual(["row"]);
  });

  test("a failure is undone and comes back as the Err that it was", async () => {
    const [store, failure] = [createStore(), err(outOfStock()).withMetadata({ a: 1 })];
    expect(await run(store, (rows) => writeThen(rows, failure))).toBe(failure);
    expect(store.committed).toEqual([]);
  });

  test("any other throw stays a throw, even of a domain error", async () => {
    const error = outOfStock();
    await expect(async () => run(createStore(), () => err(error).unwrapOrThrow())).rejects.toBe(
      error,
    );
  });
});

test("the outcome is a Result from a sync driver, and an AsyncResult from an async one", async () => {
  const store = createStore();
  expect(rollbackOnErr((guard) => store.transactionSync(() => guard(err("a")))).error).toBe("a");
  const pending = rollbackOnErr((guard) => store.transaction(() => guard(okAsync(1))));
  expect(await pending.map((n) => n + 1)).toEqual(ok(2));
});

test("the library is thrown an Error whose cause is the failure", () => {
  let seen;
  rollbackOnErr((guard) => {
    try {
      return guard(err("a"));
    } catch (thrown) {
      throw (seen = thrown);
    }
  });
  expect(seen).toBeInstanceOf(Error);
  expect(seen.cause).toBe("a");
});

test("a rollback that itself fails is a throw, not the failure", async () => {
  const pending = rollbackOnErr((guard) =>
    guard(errAsync("a")).catch((cause) => {
      throw new Error("The connection was lost", { cause });
    }),
  );
  await expect(pending).rejects.toThrow("connection was lost");
});

test("a library that tries again gives the outcome of its last try", async () => {
  const twice = (first, second) =>
    rollbackOnErr((guard) => guard(first).catch(() => guard(second)));
  expect(await twice(errAsync("a"), okAsync(1))).toEqual(ok(1));
  expect(await twice(errAsync("a"), errAsync("b"))).toEqual(err("b"));
});

test("a library that swallows the throw does not turn the failure into anything else", async () => {
  expect(await rollbackOnErr((guard) => guard(errAsync("a")).catch(() => {}))).toEqual(err("a"));
});

test("after several swallowed throws, the outcome is the last failure", async () => {
  const outcome = await rollbackOnErr(async (guard) => {
    for (const error of ["first", "second", "last"]) await guard(errAsync(error)).catch(() => {});
  });
  expect(outcome).toEqual(err("last"));
});

test("an inner call lets an outer guard's throw pass, so the outer work is undone too", () => {
  const store = createStore();
  const outcome = rollbackOnErr((outer) =>
    store.transactionSync((rows) => {
      void rollbackOnErr(() => outer(writeThen(rows, err("outer"))));
      return outer(ok());
    }),
  );
  expect(outcome).toEqual(err("outer"));
  expect(store.committed).toEqual([]);
});

test("what is not a result is refused, inside the transaction where that is possible", () => {
  const store = createStore();
  expect(() =>
    rollbackOnErr((guard) => store.transactionSync((rows) => guard(writeThen(rows, 1)))),
  ).toThrow("What guard is given must be a Result");
  expect(store.committed).toEqual([]);
  expect(() => rollbackOnErr(() => {})).toThrow(
    "rollbackOnErr's callback returns must be a Result",
  );
});
