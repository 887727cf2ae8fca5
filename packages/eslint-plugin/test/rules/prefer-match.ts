import { testRule } from "../rule-cases.js";

const given = (body) => `async function* show(r: Found, other: Found) { ${body} }`;

testRule("prefer-match", {
  valid: [
    "find(id).match({ ok: log, err: log });",
    given("if (!r.ok) return r.error; return r.value;"),
    given("return r.ok ? r.value : user;"),
    given("if (r.ok) log(r.value); else return r.error;"),
    given("if (r.ok) await email(r.value); else log(r.error);"),
    given("if (r.ok) yield r.value; else log(r.error);"),
    given("for (;;) if (r.ok) log(r.value); else { log(r.error); break; }"),
    given("if (r.ok) log(r.value); else if (flag) log(r.error);"),
    given("if (!other.ok) return r.ok ? r.value : other.error;"),
    "declare const own: { ok: true; value: 1 } | { ok: false; error: 2 }; log(own.ok ? own.value : own.error);",
  ],
  invalid: [
    given("return «r.ok» ? r.value.id : r.error.message;"),
    given("if («!r.ok») { log(r.error); } else { log(r.value); }"),
    given("if («r.isErr()») { throw r.error; } else { return r.value; }"),
  ],
});
