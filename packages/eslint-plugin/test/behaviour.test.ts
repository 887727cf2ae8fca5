import * as core from "@turnout/core";
import turnout from "@turnout/eslint-plugin";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { applyFix, createProject } from "./project.js";

const HEADER = `
import { AsyncResult, ConflictError, Result, err, ok } from "@turnout/core";
const take = (count: number) => (count > 0 ? ok(count - 1) : err(new ConflictError()));
const tick = () => Promise.resolve().then().then();
`;

/** The body of an async function, what it gives as it stands, and what it gives once rewritten. */
const CASES = {
  "no-result-condition": ["return take(0) ? 'taken' : 'none left';", "taken", "none left"],
  "no-missing-await": ["return `${take(2).toAsync()}`;", "[object Object]", "Ok(1)"],
  "no-nested-result": ["return take(1).map(take).ok;", true, false],
  "no-result-as-success": [
    `let state = "rolled back";
     const transaction = <T>(work: () => T) => { const value = work(); state = "committed"; return value; };
     return \`\${transaction(() => take(0)).ok} \${state}\`;`,
    "false committed",
    "false rolled back",
  ],
  "no-async-callback": [
    `let isSaved = false;
     const taken = take(1).tap(async () => { await tick(); isSaved = true; }).tap(tick);
     return taken.ok && isSaved;`,
    false,
    true,
  ],
  "require-yield-star": [
    "return AsyncResult.gen(async function* () { return ok(yield Promise.resolve(take(3))); }).unwrap();",
    "threw TypeError",
    2,
  ],
  "no-thrown-domain-error": [
    "return take(1).andThen((left) => { if (left === 0) throw new ConflictError(); return ok(); }).ok;",
    "threw ConflictError",
    false,
  ],
  "prefer-domain-error": ["return Object(err('No such user').error).kind;", undefined, "not-found"],
  "no-ok-null": [
    "const get = (n: number) => (n ? ok(n) : ok(null)); return `${get(0)} ${get(1)}`;",
    "Ok(null) Ok(1)",
    "Ok(None) Ok(Some(1))",
  ],
};

// Two have no rewrite, and the third's changes only a type.
const UNCHANGING = ["no-unwrap", "no-false-type", "require-parameter-type"];
const rules = Object.keys(turnout.rules).filter((rule) => !UNCHANGING.includes(rule));
const moduleOf = (rule) => `${HEADER}export async function main() { ${CASES[rule][0]} }`;
const projectOf = (codeOf) =>
  createProject(Object.fromEntries(Object.keys(CASES).map((rule) => [`${rule}.ts`, codeOf(rule)])));

async function run(code) {
  const exports = {};
  const script = ts.transpile(code, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2023,
  });
  new Function("exports", "require", script)(exports, () => core);
  return exports.main().catch((thrown) => `threw ${thrown.name}`);
}

let rewritten, after;
beforeAll(() => {
  const before = projectOf(moduleOf);
  rewritten = (rule) => {
    const [finding] = before.lint(`${rule}.ts`, [rule]);
    return applyFix(moduleOf(rule), finding.fix ?? finding.suggestions[0].fix);
  };
  after = projectOf(rewritten);
});

test.each(Object.entries(CASES))(
  "the rewrite of %s cures the bug",
  async (rule, [, wrong, right]) => {
    expect(await run(moduleOf(rule))).toBe(wrong);
    expect(await run(rewritten(rule))).toBe(right);
    expect(after.compile(`${rule}.ts`)).toEqual([]);
    expect(after.lint(`${rule}.ts`, rules)).toEqual([]);
  },
);
