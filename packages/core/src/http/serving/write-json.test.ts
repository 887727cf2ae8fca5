import { runInNewContext } from "node:vm";
import { err, GoneError, none, ok, some, UnexpectedError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { toPublic, writeJson } from "@turnout/core/integration";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const nested = (value, depth) => (depth === 0 ? value : [nested(value, depth - 1)]);

test("plain JSON is written as JSON.stringify writes it, also beside an option", () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(writeJson(value)).toBe(JSON.stringify(value));
      expect(writeJson({ value, option: some(value) })).toBe(
        JSON.stringify({ value, option: value }),
      );
    }),
    { seed: 9457 },
  );
});

test.each([
  [
    "options",
    [some(1), none, some(undefined), some(some(new Date(0)))],
    [1, null, null, new Date(0)],
  ],
  ["results", [ok(some(1)), ok()], [{ ok: true, value: 1 }, { ok: true }]],
  ["a failure", err(new GoneError()), { ok: false, error: toProblem(new GoneError()) }],
  ["a failure that is no Error", [err("secret")], [{ ok: false, error: toProblem(null) }]],
  [
    "one in a success",
    ok({ a: err({ b: "secret" }) }),
    { ok: true, value: { a: { ok: false, error: toProblem(null) } } },
  ],
  ["a server error", [new UnexpectedError("secret")], [toProblem(null)]],
  ["an exception", [Object.assign(new Error(), { token: "secret" })], [toProblem(null)]],
  ["what toJSON gives", { toJSON: () => ({ a: some(1) }) }, { a: 1 }],
  ["a deep option", nested(some(1), 100), nested(1, 100)],
  ["a key like the tag", { $turnout: "option/1", a: none }, { $turnout: "option/1", a: null }],
  ["a key named __proto__", { ["__proto__"]: some(1) }, { ["__proto__"]: 1 }],
])("%s", (_, value, written) => {
  expect(writeJson(value)).toBe(JSON.stringify(written));
});

test("the value is left as it was, and may hold an object twice", () => {
  const shared = { a: none };
  expect(writeJson([shared, shared])).toBe('[{"a":null},{"a":null}]');
  expect(shared.a).toBe(none);
});

test("only what holds an option or an error is copied", () => {
  const plain = {
    rows: [{ at: new Date(0), bytes: Buffer.of(1) }, null],
    own: { toJSON: () => [1] },
  };
  expect(toPublic(plain, String)).toBe(plain);
  expect(toPublic({ plain, option: none }, String).plain).toBe(plain);
});

test.each([
  ["an object", (value) => (value.self = value)],
  ["an array", (value) => (value.list = []).push(value.list)],
])("a cycle through %s alone is refused as one", (_, tie) => {
  const value = {};
  tie(value);
  expect(() => writeJson(value)).toThrow("circular");
});

describe("an instance", () => {
  class User {
    #token = "private";
    nickname;
    team;
    constructor(nickname) {
      this.nickname = nickname;
      this.team = { members: [this] };
    }
    get greeting() {
      return `${this.nickname.unwrapOr("you")}, ${this.#token.length}`;
    }
    lastError() {
      return new UnexpectedError("secret");
    }
    toJSON() {
      return { nickname: this.nickname };
    }
  }
  const forMembers = (value) => toPublic(value, () => "withheld", "instances");

  test("with nothing to convert is itself, even in a cycle", () => {
    const users = [new User("Ada")];
    expect(forMembers(users)).toBe(users);
  });

  test("with an option keeps its class, its cycle, its getters and its toJSON", () => {
    const copy = forMembers(new User(some("Ada")));
    expect(Object.getPrototypeOf(copy)).toBe(User.prototype);
    expect(Object.keys(copy)).toEqual(["nickname", "team"]);
    expect(copy.team.members[0]).toBe(copy);
    expect([copy.nickname, copy.greeting, copy.lastError()]).toEqual(["Ada", "Ada, 7", "withheld"]);
    expect(JSON.stringify(copy)).toBe('{"nickname":"Ada"}');
  });

  test("with an option has toJSON follow what is later changed on the copy", () => {
    class Account {
      nickname = some("Ada");
      password = "secret";
      token = "secret";
      toJSON() {
        return { ...this, nickname: this.nickname.map((name) => `@${name}`) };
      }
    }
    const copy = Object.assign(forMembers(new Account()), { token: "***", isOwn: true });
    delete copy.password;
    expect(JSON.stringify(copy)).toBe('{"nickname":"@Ada","token":"***","isOwn":true}');
  });

  test("may keep a promise where JSON does not look", () => {
    const pending = Promise.resolve();
    expect(forMembers(Object.assign(new User("Ada"), { pending })).pending).toBe(pending);
    expect(writeJson({ cache: new Map([["a", pending]]) })).toBe('{"cache":{}}');
  });

  test("is copied into what a function gives", () => {
    const blank = {};
    expect(toPublic({ a: none }, String, () => blank)).toBe(blank);
    expect(blank).toEqual({ a: null });
  });
});

test("an object that many paths through sets lead to is read once", () => {
  let reads = 0;
  let node = {
    get name() {
      return ++reads;
    },
  };
  for (let level = 0; level < 8; level++) node = new Set([[node], [node], [node]]);
  expect(writeJson({ node })).toBe('{"node":{}}');
  expect(reads).toBe(1);
});

test("a long chain behind a toJSON is searched, and an endless one is refused", () => {
  let chain = {};
  for (let length = 0; length < 20_000; length++) chain = { next: chain };
  const entity = { chain, toJSON: () => 1 };
  expect(toPublic(entity, String, "instances") === entity).toBe(true);
  const endless = () => ({ toJSON: () => [endless()] });
  expect(() => writeJson(endless())).toThrow("over 100000 levels deep");
});

test("a long chain of entities that ends in an error is copied", () => {
  class Entity {
    next: unknown;
    toJSON() {
      return 1;
    }
  }
  let chain: unknown = new Error("secret");
  for (let length = 0; length < 10_000; length++)
    chain = Object.assign(new Entity(), { next: chain });

  let end = toPublic(chain, () => "withheld", "instances");
  while (end instanceof Entity) end = end.next;
  expect(end).toBe("withheld");
});

test("an error of another realm is withheld", () => {
  const error = runInNewContext(`Object.assign(new Error(), { path: "secret" })`);
  expect(writeJson([error])).toBe(JSON.stringify([toProblem(null)]));
});

test("a getter that gives a new object each time hides nothing", () => {
  const value = {
    get fresh() {
      return { error: new UnexpectedError("secret") };
    },
  };
  expect(writeJson(value)).not.toContain("secret");
});

test("what JSON cannot hold throws", () => {
  const circular = { option: none, list: [] };
  circular.list.push(circular, circular);
  expect(() => writeJson(circular)).toThrow("circular");
  expect(() => writeJson(some(1n))).toThrow("BigInt");
  expect(() => writeJson(undefined)).toThrow("no JSON form");
});

test.each([Promise.resolve(1), ok(1).toAsync()])(
  "a forgotten await inside a value throws",
  (late) => {
    expect(() => writeJson({ lines: [late] })).toThrow("holds a promise. Await it");
  },
);
