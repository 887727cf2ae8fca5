import { expect, test } from "vitest";
import { createProject } from "../project.js";
import { suggests, testRule } from "../rule-cases.js";

testRule("no-result-condition", {
  valid: [
    "if (find(id).ok && nickname(user).some) log();",
    "if (findMaybe(id)) log(); const found = findMaybe(id) || find(id); log(flag && find(id));",
    "function check(found: Found | false, later?: Promise<Found>) { if (found || later) log(); }",
    "function check<T>(value: T) { if (value) log(); }",
    "declare const cache: Record<string, Found>; if (cache[id] || cache.first) log();",
    "declare const cache: Record<string, Found>; const hit = cache[id]; if (!hit) log();",
    "declare const cache: Record<string, Found>; const { hit } = cache; if (!hit) log();",
    "const [first] = ids.map(find); if (first) log();",
    "let last: Found | undefined = find(id); ids.forEach(() => (last = undefined)); if (last) log();",
    "class Lazy { found!: Found; get() { return this.found || find(id); } }",
    "let lazy: Found; function get() { if (!lazy) lazy = find(id); return lazy; }",
    "ids.map(findMaybe).filter((found) => found); ids.filter(findMaybe);",
    "declare function assertOk(found: Found): asserts found is Found & { ok: true }; assertOk(find(id));",
    "declare const assert: { ok(x: unknown): asserts x; isOk(x: unknown): asserts x }; assert.isOk(find(id)); assert.ok(find(id));",
    "if (await email(user)) log(find(id));",
    "import { ok } from 'neverthrow'; if (ok(1)) log();",
  ],
  invalid: [
    suggests("const found = find(id); if («found») log();", "found.ok"),
    suggests("function check(found: Found) { return !«found»; }", "found.ok"),
    suggests("function check<R extends Found>(found: R) { return «found» ? 1 : 2; }", "found.ok"),
    suggests("declare const job: { found: Found }; while («job.found») log();", "job.found.ok"),
    suggests("for (const found of ids.map(find)) if («found») log();", "found.ok"),
    suggests("const [a] = await Promise.all([findLater(id)]); if («a») log();", "a.ok"),
    suggests("const { found } = { found: find(id) }; if («found») log();", "found.ok"),
    suggests("do log(); while (flag && «find(id)»);", "find(id).ok"),
    suggests("for (; «find(id)» || flag; ) log();", "find(id).ok"),
    suggests("«find(id)» && log();", "find(id).ok"),
    suggests("if («await findLater(id)») log();", "(await findLater(id)).ok"),
    suggests("if («findLater(id)») log();", "(await findLater(id)).ok"),
    suggests("if (!«findPromise(id)») log();", "(await findPromise(id)).ok"),
    suggests("log()\n«findLater(id)» && log()", ";(await findLater(id)).ok"),
    suggests("if («nickname(user)») log();", "nickname(user).some"),
    suggests("log(Boolean(«find(id)»));", "find(id).ok"),
    suggests("declare function assert(x: unknown): asserts x; assert(«find(id)»);", "find(id).ok"),
    suggests(
      "declare const assert: { ok(x: unknown): asserts x }; assert.ok(«find(id)»);",
      "find(id).ok",
    ),
    suggests("ids.filter((id) => «find(id)»);", "find(id).ok"),
    "ids.every(«find»);",
    "ids.some(«async (id) => find(id)»);",
    "const found = «find(id)» || user;",
    { code: "function check() { if («findLater(id)») log(); }", message: /Await it/ },
    suggests(
      "if («AsyncOption.from(nickname(user))») log();",
      "(await AsyncOption.from(nickname(user))).some",
    ),
  ],
});

test("says nothing without strictNullChecks, where any result may be undefined", () => {
  const files = { "loose.ts": "if (findMaybe(id)) log(); export {};" };
  const project = createProject(files, { strict: false });
  expect(project.lint("loose.ts", ["no-result-condition"])).toEqual([]);
});
