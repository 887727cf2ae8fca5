import ts from "typescript";
import type { FunctionWithBody } from "../reading/syntax.js";
import { traceCondition, traceSwitch } from "./branches.js";
import { codesOn, failing, labelled, type Lead, type Tracks } from "./chart.js";
import { traceExpression } from "./expressions.js";
import { jumpTarget, traceLoop } from "./loops.js";
import { traceResult } from "./results.js";
import { leave, nested, takeExits, unlessEmpty, type Exit, type Scope } from "./scope.js";

/** Traces a function's body, and gives the leads on which it returns. */
export function traceBody(
  scope: Scope,
  { body }: FunctionWithBody,
  leads: readonly Lead[],
): Tracks {
  return nested(scope, (inner) => {
    const end = ts.isBlock(body)
      ? traceStatement(inner, body, leads)
      : traceReturn(inner, body, leads);
    return { ok: [...takeExits(inner, "ok"), ...end], failed: takeExits(inner, "failed") };
  });
}

export function traceStatements(
  scope: Scope,
  statements: readonly ts.Statement[],
  leads: readonly Lead[],
): readonly Lead[] {
  return statements.reduce((before, node) => traceStatement(scope, node, before), leads);
}

/** Traces a statement, and gives the leads that reach the next one. */
export function traceStatement(
  scope: Scope,
  node: ts.Statement,
  leads: readonly Lead[],
): readonly Lead[] {
  if (leads.length === 0) return leads;
  if (ts.isBlock(node)) return traceStatements(scope, node.statements, leads);
  if (ts.isExpressionStatement(node))
    return traceExpression(scope, node.expression, leads, "discarded");
  if (ts.isVariableStatement(node)) return traceExpression(scope, node, leads);
  if (ts.isReturnStatement(node)) return traceReturn(scope, node.expression, leads);
  if (ts.isThrowStatement(node)) {
    return leave(scope, { kind: "throw", leads: traceExpression(scope, node.expression, leads) });
  }
  if (ts.isBreakOrContinueStatement(node)) {
    const kind = ts.isBreakStatement(node) ? "break" : "continue";
    return leave(scope, { kind, target: jumpTarget(node), leads });
  }
  if (ts.isLabeledStatement(node)) {
    return nested(scope, (inner) => [
      ...traceStatement(inner, node.statement, leads),
      ...takeExits(inner, "break", node),
    ]);
  }
  return unlessEmpty(scope, leads, () => traceCompound(scope, node, leads));
}

function traceCompound(scope: Scope, node: ts.Statement, leads: readonly Lead[]): readonly Lead[] {
  if (ts.isIfStatement(node)) {
    const { yes, no } = traceCondition(scope, node.expression, leads);
    return [
      ...traceStatement(scope, node.thenStatement, yes),
      ...(node.elseStatement ? traceStatement(scope, node.elseStatement, no) : no),
    ];
  }
  if (ts.isSwitchStatement(node)) return traceSwitch(scope, node, leads);
  if (ts.isIterationStatement(node, false)) return traceLoop(scope, node, leads);
  if (ts.isTryStatement(node)) return traceTry(scope, node, leads);
  return leads;
}

function traceReturn(scope: Scope, value: ts.Expression | undefined, leads: readonly Lead[]): [] {
  const { ok, failed } = value ? traceResult(scope, value, leads) : { ok: leads, failed: [] };
  leave(scope, { kind: "failed", leads: failed });
  return leave(scope, { kind: "ok", leads: ok });
}

function traceTry(scope: Scope, node: ts.TryStatement, leads: readonly Lead[]): readonly Lead[] {
  const inner: Scope = { ...scope, exits: [] };
  const end = traceTryAndCatch(inner, node, leads);
  const { finallyBlock } = node;

  const everyWay = [...end, ...inner.exits.flatMap((exit) => exit.leads)];
  const exits = scope.exits.length;
  const after =
    finallyBlock &&
    scope.chart.attempt(
      () => {
        const entered = scope.chart.add(everyWay, { kind: "branch", label: "finally" });
        return traceStatement(scope, finallyBlock, entered);
      },
      (added) => added.length > 1 || scope.exits.length > exits,
    );
  if (!after) {
    scope.exits.push(...inner.exits);
    return end;
  }

  // The block is drawn once, and each way out then goes on from its end.
  for (let exit = inner.exits[0]; exit; exit = inner.exits[0]) {
    const waiting = takeExits(inner, exit.kind, exit.target);
    leave(scope, { ...exit, leads: resume(exit.kind, after, waiting, end.length > 0) });
  }
  return end.length > 0 ? after : [];
}

function resume(
  kind: Exit["kind"],
  after: readonly Lead[],
  waiting: readonly Lead[],
  alsoGoesOn: boolean,
): readonly Lead[] {
  if (kind === "ok" && !alsoGoesOn) return after;
  const note = `after ${kind === "ok" ? "return" : kind === "failed" ? "failure" : kind}`;
  const noted = after.map((lead) => ({
    ...lead,
    label: lead.label ? `${lead.label}, ${note}` : note,
  }));
  return kind === "failed" ? failing(noted, codesOn(waiting)) : noted;
}

/** A failed `yield*` is a return, not a throw, so it passes `catch` by. */
function traceTryAndCatch(
  scope: Scope,
  { tryBlock, catchClause }: ts.TryStatement,
  leads: readonly Lead[],
): readonly Lead[] {
  if (!catchClause) return traceStatement(scope, tryBlock, leads);
  const entered = scope.chart.add(leads, { kind: "branch", label: "try" });
  const { end, thrown } = nested(scope, (inner) => ({
    end: traceStatement(inner, tryBlock, entered),
    thrown: takeExits(inner, "throw"),
  }));
  const caught = scope.chart.add([...labelled(entered, "throws"), ...thrown], {
    kind: "recovery",
    label: "catch",
  });
  return [...end, ...traceStatement(scope, catchClause.block, caught)];
}
