import { execFile } from "node:child_process";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";

const run = promisify(execFile);
const suite = fileURLToPath(new URL("..", import.meta.url));
// Inside the suite, so that the programs find the suite's packages.
const folder = path.join(suite, "node_modules/.cache/github-types");
const TIMEOUT_MS = 600_000;

const PRELUDE = `
import type { ValueOf } from "@turnout/core";
import { createClient } from "@turnout/http";
import { createOpenApiClient } from "@turnout/http/openapi";
import type { paths } from "@octokit/openapi-types";

const github = createOpenApiClient<paths>(createClient());
declare function given<T>(): T;
type Same<A, B> = [A, B, 0 extends 1 & A ? true : false] extends [B, A, false] ? true : false;
declare function hasValue<Expected>(): <R>(result: R) => Same<ValueOf<R>, Expected>;
`;

beforeAll(async () => {
  await mkdir(folder, { recursive: true });
  const flags = ["--no-save", "--no-audit", "--ignore-scripts", "--prefix", folder];
  await run("npm", ["install", ...flags, "@octokit/openapi-types@30.0.0"], { cwd: folder });
}, TIMEOUT_MS);

test(
  "a call to each of GitHub's operations compiles, and has its true type",
  { timeout: TIMEOUT_MS },
  async () => {
    const calls = await operationsIn(
      path.join(folder, "node_modules/@octokit/openapi-types/types.d.ts"),
    );
    expect(calls).toHaveLength(1234);
    expect(await compile(calls.map(callTo).join("\n"))).toBe("");
  },
);

test(
  "a forgotten `as` is named in the compiler's first line",
  { timeout: TIMEOUT_MS },
  async () => {
    const errors = await compile(`
    void github.get("/zen");
    void github.post("/markdown", { json: { text: "a" } });`);
    expect(errors.match(/error TS.*The response is not JSON. Add the option as/g)).toHaveLength(2);
  },
);

/** Gives the compiler's errors. */
async function compile(program) {
  const config = {
    extends: path.join(suite, "tsconfig.json"),
    files: ["program.mts"],
    include: [],
  };
  await writeFile(path.join(folder, "tsconfig.json"), JSON.stringify(config));
  await writeFile(path.join(folder, "program.mts"), PRELUDE + program);
  const args = [path.join(suite, "../../tooling/build/src/tsc.js"), "--project", folder];
  return run(process.execPath, args).then(
    () => "",
    (failure) => failure.stdout || failure.message,
  );
}

/** Each operation's members as a tree, read from the syntax so that no type of the client has a say. */
async function operationsIn(file) {
  const { statements } = ts.createSourceFile(
    file,
    await readFile(file, "utf8"),
    ts.ScriptTarget.Latest,
  );
  const resolve = (node) =>
    ts.isIndexedAccessTypeNode(node)
      ? resolve(membersOf(node.objectType)[node.indexType.literal.text])
      : ts.isTypeReferenceNode(node)
        ? (statements.find(({ name }) => name?.text === node.typeName.text) ?? node)
        : node;
  const membersOf = (node) =>
    Object.fromEntries((resolve(node).members ?? []).map(({ name, type }) => [name?.text, type]));
  const treeOf = (node, depth) =>
    Object.fromEntries(
      Object.entries(depth > 0 ? membersOf(node) : {}).map(([name, type]) => [
        name,
        treeOf(type, depth - 1),
      ]),
    );

  const paths = statements.find(({ name }) => name?.text === "paths");
  return Object.entries(treeOf(paths, 6)).flatMap(([url, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ url, method, ...operation })),
  );
}

function callTo({ url, method, parameters = {}, requestBody, responses }) {
  const at = (...keys) =>
    keys.reduce(
      (type, key) => `NonNullable<${type}>[${JSON.stringify(key)}]`,
      `paths["${url}"]["${method}"]`,
    );
  const options = Object.entries({ params: "path", query: "query", headers: "header" })
    .filter(([, part]) => parameters[part])
    .map(([name, part]) => `${name}: given<NonNullable<${at("parameters", part)}>>()`);
  if (requestBody?.content["application/json"]) {
    options.push(`json: given<${at("requestBody", "content", "application/json")}>()`);
  } else if (requestBody) {
    options.push('body: "text"');
  }

  const successes = Object.entries(responses).filter(([status]) => status.startsWith("2"));
  const values = successes.flatMap(([status, { content = {} }]) => {
    const types = Object.keys(content);
    if (types.length === 0) return "undefined";
    const json = types.filter((type) => /[/+]json$/.test(type));
    return json.map((type) => at("responses", Number(status), "content", type));
  });
  const isText = successes.length > 0 && values.length === 0;
  if (isText) options.push('as: "text"');
  const expected = isText ? "string" : values.join(" | ") || "unknown";
  return `hasValue<${expected}>()(github.${method}("${url}", { ${options.join(", ")} })) satisfies true;`;
}
