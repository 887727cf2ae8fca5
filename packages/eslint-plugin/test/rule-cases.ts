import { beforeAll, describe, expect, test } from "vitest";
import { applyFix, createProject, type Project } from "./project.js";

const HEADER =
  'import { AsyncOption, AsyncResult, ConflictError, NotFoundError, Option, Result, err, errAsync, none, ok, okAsync, rollbackOnErr, some } from "@turnout/core";\n';

/** Code with one finding, between « and », and all that is offered for it. */
interface Invalid {
  code: string;
  fix?: string;
  suggestions?: string[];
  message?: RegExp;
}

interface Cases {
  valid: string[];
  invalid: (string | Invalid)[];
  /** The rule's options. */
  options?: unknown[];
  /** Makes the program, where the usual one will not do. */
  projectOf?: (files: Record<string, string>) => Project;
}

/** Code that opens with an import or a directive is a whole file. */
const withImports = (code: string) => (/^(import |["'])/.test(code) ? code : HEADER + code);

// Working out core's types is most of a program's cost, so the rules have one between them.
const sharedFiles: Record<string, string> = {};
let sharedProject: Project | undefined;

/** Valid code has to compile. So has every fix and suggestion, and the rule has to accept it. */
export function testRule(rule: string, cases: Cases) {
  const { options = [], projectOf } = cases;
  const invalid = cases.invalid.map((item) => (typeof item === "string" ? { code: item } : item));
  const rewritesOf = ({ fix, suggestions = [] }: Invalid) => (fix ? [fix] : suggestions);
  const unmarked = ({ code }: Invalid) => code.replace(/[«»]/g, "");
  const codes = [...cases.valid, ...invalid.map(unmarked), ...invalid.flatMap(rewritesOf)];
  const nameOf = (code: string) => `${rule}-${codes.indexOf(code)}.ts`;

  const files = Object.fromEntries(codes.map((code) => [nameOf(code), withImports(code)]));
  if (!projectOf) Object.assign(sharedFiles, files);

  let project: Project;
  beforeAll(() => {
    project = projectOf?.(files) ?? (sharedProject ??= createProject(sharedFiles));
  });

  function expectValid(code: string) {
    expect(project.compile(nameOf(code))).toEqual([]);
    expect(project.lint(nameOf(code), [rule], ...options)).toEqual([]);
  }

  describe(`${rule} accepts`, () => {
    for (const code of cases.valid) test(code, () => expectValid(code));
  });

  describe(`${rule} reports`, () => {
    for (const item of invalid) {
      test(item.code, () => {
        const text = withImports(unmarked(item));
        const findings = project.lint(nameOf(unmarked(item)), [rule], ...options);
        expect(findings.map((finding) => mark(text, finding))).toEqual([withImports(item.code)]);

        const [{ message, fix, suggestions = [] }] = findings;
        if (item.message) expect(message).toMatch(item.message);
        expect(fix && applyFix(text, fix)).toBe(item.fix && withImports(item.fix));
        expect(suggestions.map((offer) => applyFix(text, offer.fix))).toEqual(
          (item.suggestions ?? []).map(withImports),
        );
        rewritesOf(item).forEach(expectValid);
      });
    }
  });
}

function mark(text: string, { line, column, endLine, endColumn }): string {
  const lines = text.split("\n");
  const insert = (row: number, at: number, sign: string) => {
    lines[row - 1] = lines[row - 1].slice(0, at - 1) + sign + lines[row - 1].slice(at - 1);
  };
  insert(endLine, endColumn, "»");
  insert(line, column, "«");
  return lines.join("\n");
}

/** A case whose one suggestion replaces the marked code. */
export function suggests(code: string, replacement: string): Invalid {
  return { code, suggestions: [code.replace(/«.*»/s, () => replacement)] };
}

/** A case whose fix replaces the marked code. */
export function fixes(code: string, replacement: string): Invalid {
  return { code, fix: code.replace(/«.*»/s, () => replacement) };
}
