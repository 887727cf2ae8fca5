import { suggests, testRule } from "../rule-cases.js";

testRule("no-ok-null", {
  valid: [
    "ok(); ok(undefined); ok(none); ok(0); ok({ user: null }); some(null); err(null);",
    "function wrap(json: string | null) { return ok(json); }",
    "import { ok } from 'neverthrow'; ok(null);",
    "okAsync(); okAsync(none);",
  ],
  invalid: [
    suggests("const nobody = «ok(null)»;", "ok(none)"),
    suggests("const nobody = () => «ok(null as User | null)»;", "ok(none)"),
    "find(id).orElse(() => «ok(null)»);",
    {
      code: "import { err, ok } from '@turnout/core'; function get() { if (!id) return err(1); return flag ? ok(user) : «ok(null)»; }",
      suggestions: [
        "import { err, ok, none, some } from '@turnout/core'; function get() { if (!id) return err(1); return flag ? ok(some(user)) : ok(none); }",
      ],
    },
    "function get(): Result<User | null> { return «ok(null)»; }",
    "function get() { return flag ? find(id) : «ok(null)»; }",
    "function get(known?: User) { return flag ? ok(known) : «ok(null)»; }",
    "«ok<User | null>(null)»;",
    suggests("const nobody = () => (flag ? errAsync(1) : «okAsync(null)»);", "okAsync(none)"),
  ],
});
