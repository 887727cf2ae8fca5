import ts from "typescript";
import { shorten, textOf } from "../reading/labels.js";
import { labelled, type Lead } from "./chart.js";
import { traceExpression } from "./expressions.js";
import { nested, takeExits, type Scope } from "./scope.js";
import { traceStatement } from "./statements.js";

export function traceLoop(
  scope: Scope,
  loop: ts.IterationStatement,
  leads: readonly Lead[],
): Lead[] {
  const { chart } = scope;
  const { setup, test, update, label, answers } = partsOf(loop);
  const run = (node: ts.Node | undefined, before: readonly Lead[]) =>
    node ? traceExpression(scope, node, before) : before;

  const entering = run(setup, leads);
  const firstStep = chart.steps.length;
  const ask = (before: readonly Lead[]) => chart.add(run(test, before), { kind: "branch", label });

  return nested(scope, (inner) => {
    const runBody = (before: readonly Lead[]) =>
      run(update, [
        ...traceStatement(inner, loop.statement, before),
        ...takeExits(inner, "continue", loop),
      ]);
    const [again, finished] = answers;
    const testsLast = ts.isDoStatement(loop);
    const asked = ask(testsLast ? runBody(entering) : entering);
    const repeating = testsLast ? labelled(asked, again) : runBody(labelled(asked, again));

    const top = chart.steps[firstStep];
    if (top) chart.connect(repeating, top);
    return [...(finished ? labelled(asked, finished) : []), ...takeExits(inner, "break", loop)];
  });
}

interface LoopParts {
  readonly setup?: ts.Node | undefined;
  readonly test?: ts.Node | undefined;
  readonly update?: ts.Node | undefined;
  readonly label: string;
  /** The labels of the edge into the body and, unless the loop is endless, of the edge out. */
  readonly answers: readonly [again: string, finished?: string];
}

function partsOf(loop: ts.IterationStatement): LoopParts {
  if (ts.isForOfStatement(loop) || ts.isForInStatement(loop)) {
    const { initializer, expression } = loop;
    const declared = ts.isVariableDeclarationList(initializer) && initializer.declarations[0];
    const item = textOf(declared ? declared.name : initializer);
    const label = `for ${item} ${ts.isForOfStatement(loop) ? "of" : "in"} ${textOf(expression)}`;
    return { setup: expression, label: shorten(label), answers: ["each", "done"] };
  }
  const counted = ts.isForStatement(loop) ? loop : undefined;
  const test =
    ts.isWhileStatement(loop) || ts.isDoStatement(loop) ? loop.expression : counted?.condition;
  const parts = { setup: counted?.initializer, test, update: counted?.incrementor };
  return !test || test.kind === ts.SyntaxKind.TrueKeyword
    ? { ...parts, label: "repeat", answers: [""] }
    : { ...parts, label: `while ${textOf(test)}`, answers: ["yes", "no"] };
}

export function jumpTarget(jump: ts.BreakOrContinueStatement): ts.Node | undefined {
  const { label } = jump;
  const isBreak = ts.isBreakStatement(jump);
  let target = ts.findAncestor(jump, (node) =>
    label
      ? ts.isLabeledStatement(node) && node.label.text === label.text
      : ts.isIterationStatement(node, false) || (isBreak && ts.isSwitchStatement(node)),
  );
  while (!isBreak && target && ts.isLabeledStatement(target)) target = target.statement;
  return target;
}
