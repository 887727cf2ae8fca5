import { expect, test } from "vitest";
import { createProject } from "../project.js";
import { testRule } from "../rule-cases.js";

testRule("no-unwrap", {
  valid: [
    "find(id).unwrapOr(user); find(id).unwrapOrElse(() => user);",
    "const found = find(id); if (found.ok) found.unwrap(); else found.unwrapErr();",
    "find(id).orElse(() => ok(user)).unwrap(); some(1).unwrap();",
    "declare const box: { unwrap(): void }; box.unwrap();",
    "find(id).unwrapOrThrow(); await findLater(id).unwrapOrThrow();",
  ],
  invalid: [
    "find(id).«unwrap»();",
    "find(id).«unwrap»('The user was just made');",
    "find(id).«unwrapErr»();",
    "await findLater(id).«unwrap»();",
    "findMaybe(id)?.«unwrap»();",
    "nickname(user).«unwrap»();",
    "await AsyncOption.from(nickname(user)).«unwrap»();",
  ],
});

test("leaves test files alone", () => {
  const tests = [
    "a.test.ts",
    "a.spec.ts",
    "a.test-d.ts",
    "test/a.ts",
    "src/tests/a.ts",
    "__tests__/a.ts",
  ];
  const others = ["latest/a.ts", "contest.ts"];
  const names = [...tests, ...others];
  const project = createProject(
    Object.fromEntries(names.map((name) => [name, "find(id).unwrap();"])),
  );
  expect(names.filter((name) => project.lint(name, ["no-unwrap"]).length > 0)).toEqual(others);
});
