import path from "node:path";
import turnout from "@turnout/eslint-plugin";
import { Linter } from "eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";
import { beforeAll, describe, expect, test } from "vitest";

const HEADER = `
  import type { StandardSchema } from "@turnout/core/schema";
  import { createClient, paginate, type CallOptions } from "@turnout/http";
  import { createClient as createMini } from "@turnout/http/mini";
  declare const User: StandardSchema<{ id: number }>;
  declare const flag: boolean;
  declare const ahead: CallOptions<typeof User>;
  const http = createClient();`;

const MAYBE_SCHEMA = 'http.get("/", { schema: flag ? User : undefined })';

/** Each call, and the option that is reported for it. */
const CALLS = {
  'http.get("/")': undefined,
  'http.get("/", ahead)': undefined,
  'http.get("/", { schema: undefined })': undefined,
  'http.get<typeof User>("/", { schema: User })': undefined,
  'http.get<undefined, "json">("/")': undefined,
  'http.get("/", { optional: flag ? flag as boolean : undefined })': undefined,
  '<T>(schema?: StandardSchema<T>) => http.get("/", { schema })': undefined,
  'http.get<any>("/")': undefined,
  '(options: Record<string, any>) => http.get<typeof User>("/", options)': undefined,
  'http.head<undefined, "response">("/")': undefined,
  'http.head("/", { as: flag ? "response" : undefined })': undefined,
  'http.head<undefined, "json">("/")': "as",
  'http.get<typeof User>("/")': "schema",
  'http.request<typeof User>("GET", "/", { query: {} })': "schema",
  'createMini().get<typeof User>("/")': "schema",
  'paginate<never, object, typeof User>(http, "/")': "schema",
  'http.get<undefined, "text">("/")': "as",
  [MAYBE_SCHEMA]: "schema",
  'http.get("/", { as: flag ? "text" : undefined })': "as",
  'http.get("/", { optional: flag || undefined })': "optional",
  'http.get("/", { withResponse: flag || undefined })': "withResponse",
};

const file = path.join(import.meta.dirname, "calls.ts").replaceAll(path.sep, "/");
const lines = [...HEADER.split("\n"), ...Object.keys(CALLS).map((call) => `(${call});`)];
const text = lines.join("\n");

describe.each([
  ["without", false],
  ["with", true],
])("no-false-type %s exactOptionalPropertyTypes", (_, exactOptionalPropertyTypes) => {
  let program, findings;
  beforeAll(() => {
    const options = {
      strict: true,
      exactOptionalPropertyTypes,
      module: ts.ModuleKind.NodeNext,
      types: [],
    };
    const host = ts.createCompilerHost(options, true);
    host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
    program = ts.createProgram([file], options, host);
    const config = {
      files: ["**/*.ts"],
      plugins: { "@turnout": turnout },
      languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
      rules: { "@turnout/no-false-type": "error" },
    };
    findings = new Linter({ cwd: import.meta.dirname }).verify(text, config, file);
  }, 60_000);

  test("the compiler accepts every call", () => {
    const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
    expect(errors.map(({ messageText }) => messageText)).toEqual([]);
  });

  test.each(Object.entries(CALLS))("%s", (call, option) => {
    // That setting makes the value `unknown`, which is true.
    const isReported = option && !(exactOptionalPropertyTypes && call === MAYBE_SCHEMA);
    const own = findings.filter(({ line }) => lines[line - 1] === `(${call});`);
    expect(own.map(({ message }) => message)).toEqual(
      isReported ? [expect.stringContaining(`the option \`${option}\``)] : [],
    );
  });
});
