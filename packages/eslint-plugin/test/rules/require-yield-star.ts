import { fixes, testRule } from "../rule-cases.js";

const inAsync = (code) => `AsyncResult.fn(async function* () { return ok(${code}); });`;

testRule("require-yield-star", {
  valid: [
    "Result.gen(function* () { return ok(yield* find(id)); });",
    "function* all() { yield find(id); } Result.all(all());",
    "Result.gen(function* () { function* inner() { yield find(id); } return Result.all(inner()); });",
    "const own = { gen(body: () => Generator) {} }; own.gen(function* () { yield find(id); });",
    "import { err, ok, safeTry } from 'neverthrow'; safeTry(function* () { yield err(1); return ok(1); });",
  ],
  invalid: [
    fixes("Result.gen(function* () { return ok(«yield find(id)»); });", "yield* find(id)"),
    fixes(
      "Result.fn(function* (id: string) { «yield(find(id))»; return ok(); });",
      "yield*(find(id))",
    ),
    fixes(
      "Option.gen(function* () { return some(«yield nickname(user)»); });",
      "yield* nickname(user)",
    ),
    fixes(
      "function* body() { «yield find(id)»; return ok(); } Result.fn(body);",
      "yield* find(id)",
    ),
    fixes(
      "const { gen: run } = Result; const body = function* () { «yield find(id)»; return ok(); }; run(body);",
      "yield* find(id)",
    ),
    fixes(inAsync("«yield find(id)»"), "yield* find(id)"),
    fixes(inAsync("«yield findLater(id)»"), "yield* findLater(id)"),
    fixes(inAsync("«yield findPromise(id)»"), "yield* await findPromise(id)"),
    fixes(
      inAsync("«yield flag ? find(id) : findPromise(id)»"),
      "yield* await (flag ? find(id) : findPromise(id))",
    ),
    "Result.gen(function* () { «yield 1»; return ok(); });",
    "Result.gen(function* () { «yield»; return ok(); });",
    "Result.gen(function* () { «yield findLater(id)»; return ok(); });",
    "Result.gen(function* () { «yield nickname(user)»; return ok(); });",
    fixes(
      "class Users { all() { return Result.gen(this, function* () { return ok(«yield find(id)»); }); } }",
      "yield* find(id)",
    ),
  ],
});
