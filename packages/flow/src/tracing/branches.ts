import ts from "typescript";
import { membersOf } from "../reading/error-codes.js";
import { textOf } from "../reading/labels.js";
import { unwrap } from "../reading/syntax.js";
import { labelled, type Lead } from "./chart.js";
import { traceExpression } from "./expressions.js";
import { nested, takeExits, type Scope } from "./scope.js";
import { traceStatements } from "./statements.js";
import { heldTracks } from "./variables.js";

export interface Answers {
  readonly yes: readonly Lead[];
  readonly no: readonly Lead[];
}

export function traceCondition(
  scope: Scope,
  condition: ts.Expression,
  leads: readonly Lead[],
  label: string = textOf(unwrap(condition)),
): Answers {
  const known = splitByTrack(scope, condition, leads);
  if (known) return known;
  const asked = scope.chart.add(traceExpression(scope, condition, leads), {
    kind: "branch",
    label,
  });
  return { yes: labelled(asked, "yes"), no: labelled(asked, "no") };
}

/** `if (!result.ok)` right after a step needs no box: the step's own edges are the two answers. */
function splitByTrack(
  scope: Scope,
  condition: ts.Expression,
  leads: readonly Lead[],
): Answers | undefined {
  const node = unwrap(condition);
  const restated = restatementOf(node);
  if (restated) {
    const answers = splitByTrack(scope, restated.operand, leads);
    return answers && restated.isNegated ? { yes: answers.no, no: answers.yes } : answers;
  }
  const question = ts.isCallExpression(node) ? node.expression : node;
  if (!ts.isPropertyAccessExpression(question)) return undefined;
  const tracks = heldTracks(scope, question.expression, leads);
  const { text } = question.name;
  if (text === "ok" || text === "isOk") return tracks && { yes: tracks.ok, no: tracks.failed };
  return text === "isErr" ? tracks && { yes: tracks.failed, no: tracks.ok } : undefined;
}

/** Reads `!x`, `x === false`, `x !== true` and the like. */
function restatementOf(node: ts.Expression) {
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return { operand: node.operand, isNegated: true };
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const [operator, value] = [node.operatorToken.getText(), node.right.getText()];
  if (!/^[!=]==?$/.test(operator) || (value !== "true" && value !== "false")) return undefined;
  return { operand: node.left, isNegated: operator.startsWith("!") === (value === "true") };
}

export function traceSwitch(
  scope: Scope,
  node: ts.SwitchStatement,
  leads: readonly Lead[],
): Lead[] {
  const asked = scope.chart.add(traceExpression(scope, node.expression, leads), {
    kind: "branch",
    label: textOf(node.expression),
  });
  return nested(scope, (inner) => {
    let fallingThrough: readonly Lead[] = [];
    let cases: string[] = [];
    for (const clause of node.caseBlock.clauses) {
      cases.push(ts.isCaseClause(clause) ? textOf(clause.expression) : "otherwise");
      if (clause.statements.length === 0 && clause !== node.caseBlock.clauses.at(-1)) continue;
      const entering = [...fallingThrough, ...labelled(asked, cases.join(", "))];
      fallingThrough = traceStatements(inner, clause.statements, entering);
      cases = [];
    }
    const unmatched = coversEveryCase(scope.checker, node) ? [] : labelled(asked, "otherwise");
    return [...takeExits(inner, "break", node), ...fallingThrough, ...unmatched];
  });
}

function coversEveryCase(checker: ts.TypeChecker, node: ts.SwitchStatement): boolean {
  const clauses = node.caseBlock.clauses.filter(ts.isCaseClause);
  if (clauses.length < node.caseBlock.clauses.length) return true;
  const valuesAt = (expression: ts.Expression) => membersOf(checker.getTypeAtLocation(expression));
  const covered = clauses
    .map(({ expression }) => valuesAt(expression))
    .flatMap((values) => (values.length === 1 ? values : []))
    .filter((value) => value.flags & ts.TypeFlags.Unit)
    .map((value) => checker.typeToString(value));
  return valuesAt(node.expression).every((value) => covered.includes(checker.typeToString(value)));
}
