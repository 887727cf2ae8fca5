import { isObject } from "../base/shapes.js";
import { formatPath, hasIssues, type Issue } from "../errors/validation-error.js";
import { compare, type Claim, type Equals, type Finding } from "./claim.js";
import { leavesOf } from "./leaves.js";
import { isRegExp, trimTo } from "./partial.js";
import { list, print } from "./print.js";

type IssueClaim = Extract<Claim, { type: "issue" }>;

export function checkIssuePath(path: unknown): void {
  if (typeof path === "string" || Array.isArray(path)) return;
  throw new TypeError(
    `An issue's path must be text such as "lines[0].sku" or a list such as ["lines", 0, "sku"], not ${print(path)}`,
  );
}

/** Looks for an issue in an error, or in any member of a `CombinedError`. */
export function examineIssues(error: unknown, claim: IssueClaim, equals: Equals): Finding {
  const issues = leavesOf(error).flatMap(issuesOf);
  const expected = partialOf(claim.issue);
  const findings = issues
    .filter(({ path }) => isAt(path, claim.path))
    .map((issue) => compare(issue, { actual: trimTo(expected, issue), expected }, equals));
  return findings.find(({ match }) => match) ?? findings[0] ?? { note: listPaths(issues) };
}

/** Completes "an issue …". */
export function describeIssuePattern({ path, issue }: IssueClaim): string {
  const where = `at ${quote(path)}`;
  return issue === undefined ? where : `${where} matching ${print(partialOf(issue))}`;
}

function issuesOf(error: unknown): readonly Issue[] {
  return isObject(error) && hasIssues(error.data) ? error.data.issues : [];
}

function partialOf(pattern: unknown = {}): unknown {
  return typeof pattern === "string" || isRegExp(pattern) ? { message: pattern } : pattern;
}

function isAt(path: Issue["path"], wanted: IssueClaim["path"]): boolean {
  if (typeof wanted === "string") return wanted === formatPath(path) || wanted === path.join(".");
  return path.length === wanted.length && path.every((key, index) => key === wanted[index]);
}

function listPaths(issues: readonly Issue[]): string {
  const paths = [...new Set(issues.map(({ path }) => formatPath(path)))];
  return paths.length > 0 ? `Its issues are at ${list(paths, quote)}.` : "It has no issues.";
}

function quote(path: IssueClaim["path"]): string {
  return JSON.stringify(typeof path === "string" ? path : formatPath(path));
}
