import { fixes, testRule } from "../rule-cases.js";

const taking = (parameters) => `Result.fn(function* (${parameters}) { return ok(); });`;
const typed = (value, type, before = "") =>
  fixes(before + taking(`«n = ${value}»`), `n: ${type} = ${value}`);

testRule("require-parameter-type", {
  valid: [
    taking("n: number = 1"),
    taking("n: unknown = 1"),
    taking("input, ...rest"),
    "const f = Result.fn(function* ({ page = 1 } = {}) { return ok(page + 1); }); f({ page: 2 }); f();",
    "Result.fn(function* ([first] = [1]) { return ok(first); });",
    "function* body(n = 1) { return ok(n + 1); } Result.fn(body);",
    "const f: (n?: number) => Result<number> = Result.fn(function* (n = 1) { return ok(n + 1); });",
    "const f: (n?: unknown) => Result<void> = Result.fn(function* (n = 1) { return ok(); });",
    "const own = { fn<A extends unknown[]>(body: (...args: A) => unknown) {} }; own.fn(function* (n = 1) {});",
  ],
  invalid: [
    fixes("Result.fn(function* («n = 1») { return ok(n + 1); });", "n: number = 1"),
    fixes(
      "AsyncResult.fn(async function* (sku: string, «n = 1») { return ok(sku.repeat(n)); });",
      "n: number = 1",
    ),
    fixes("Option.fn(function* («s = ''») { return some(s.length); });", "s: string = ''"),
    fixes(
      "import { ok } from '@turnout/core'; import { fn as make } from '@turnout/core/result'; make(function* («n = 1») { return ok(-n); });",
      "n: number = 1",
    ),
    typed("false", "boolean"),
    typed("1n", "bigint"),
    typed("['a']", "string[]"),
    typed("{ page: 1, all: true }", "{ page: number; all: boolean; }"),
    typed("new Date()", "Date"),
    typed("new Map<string, number>()", "Map<string, number>"),
    typed("ids.at(0)", "string | undefined"),
    typed("new ConflictError()", "ConflictError"),
    typed("Size.Small", "Size", "enum Size { Small, Large } "),
    typed("mode", "Mode", "type Mode = 'a' | 'b'; declare const mode: Mode; "),
    typed("new Cart()", "Cart", "export class Cart {} "),
    taking("«n = []»"),
    taking("«n = {}»"),
    taking("«n = null»"),
    taking("«n = undefined»"),
    taking("«n = () => 1»"),
    taking("first, «n = first»"),
    "const make = () => { class Hidden {} return new Hidden(); }; " + taking("«n = make()»"),
  ],
});
