import ts from "typescript";
import { pathOf, textOf } from "../reading/labels.js";
import { expectResolved, outcomesAt, resultBefore } from "../reading/result-types.js";
import { childrenOf, ownNodes, unwrap } from "../reading/syntax.js";
import { traceCondition } from "./branches.js";
import { labelled, type Lead } from "./chart.js";
import { traceResult } from "./results.js";
import { addStep, leave, unlessEmpty, type Scope } from "./scope.js";
import { hold } from "./variables.js";

/** What becomes of an expression's value. A call that is made only for its value is no step. */
export type Use = "used" | "discarded" | "awaited";

/** Traces the steps that evaluating a node takes, and gives the leads that go on from it. */
export function traceExpression(
  scope: Scope,
  node: ts.Node,
  leads: readonly Lead[],
  use: Use = "used",
): readonly Lead[] {
  if (ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isTypeNode(node)) return leads;
  if (ts.isYieldExpression(node) && node.asteriskToken && node.expression) {
    expectResolved(scope.checker, node.expression);
    const role = use === "discarded" ? "side-effect" : "transform";
    const { ok, failed } = traceResult(scope, node.expression, leads, role);
    leave(scope, { kind: "failed", leads: failed });
    return ok;
  }
  if (ts.isCallExpression(node)) return traceCall(scope, node, leads, use);
  if (ts.isVoidExpression(node)) return traceExpression(scope, node.expression, leads, "discarded");
  if (ts.isExpression(node) && unwrap(node) !== node) {
    const inner = use === "used" && ts.isAwaitExpression(node) ? "awaited" : use;
    return traceChildren(scope, node, leads, inner);
  }
  if (ts.isConditionalExpression(node)) {
    return unlessEmpty(scope, leads, () => {
      const { yes, no } = traceCondition(scope, node.condition, leads);
      return [
        ...traceExpression(scope, node.whenTrue, yes, use),
        ...traceExpression(scope, node.whenFalse, no, use),
      ];
    });
  }
  if (ts.isBinaryExpression(node)) return traceBinary(scope, node, leads, use);
  if (ts.isVariableDeclaration(node) && node.initializer) {
    return traceAssignment(scope, node.name, node.initializer, leads);
  }
  return traceChildren(scope, node, leads);
}

/** Arguments are part of their call's step, unless one can leave early by itself. */
export function traceArguments(
  scope: Scope,
  nodes: readonly ts.Node[],
  leads: readonly Lead[],
): readonly Lead[] {
  return nodes
    .filter((node) => ownNodes(node).some(ts.isYieldExpression))
    .reduce((before, node) => traceExpression(scope, node, before), leads);
}

function traceChildren(scope: Scope, node: ts.Node, leads: readonly Lead[], use?: Use) {
  return childrenOf(node).reduce(
    (before, child) => traceExpression(scope, child, before, use),
    leads,
  );
}

function traceCall(scope: Scope, call: ts.CallExpression, leads: readonly Lead[], use: Use) {
  const { checker } = scope;
  if (outcomesAt(checker, call) || resultBefore(checker, call)) {
    const { ok, failed } = traceResult(
      scope,
      call,
      leads,
      use === "discarded" ? "side-effect" : undefined,
    );
    return [...ok, ...failed];
  }
  const ready = traceChildren(scope, call, leads);
  if (use === "used" || isBookkeeping(checker, call)) return ready;
  const kind = use === "discarded" ? "side-effect" : "step";
  return addStep(scope, ready, { kind, label: pathOf(call.expression) }).ok;
}

/** `list.push(x)`, `map.set(k, v)` and the rest of the language's own synchronous methods. */
function isBookkeeping(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  const isBuiltIn = /\/lib\.es[\w.]+\.d\.ts$/.test(declaration?.getSourceFile().fileName ?? "");
  return isBuiltIn && !checker.getTypeAtLocation(call).getProperty("then");
}

function traceAssignment(
  scope: Scope,
  name: ts.Node,
  value: ts.Expression,
  leads: readonly Lead[],
) {
  return ts.isIdentifier(name) && outcomesAt(scope.checker, value)
    ? hold(scope, name, traceResult(scope, value, leads))
    : traceExpression(scope, value, leads);
}

function traceBinary(scope: Scope, node: ts.BinaryExpression, leads: readonly Lead[], use: Use) {
  const { left, right, operatorToken } = node;
  const operator = ts.tokenToString(operatorToken.kind) ?? "";
  if (operator === "=") return traceAssignment(scope, left, right, leads);
  if (!/^(&&|\|\||\?\?)/.test(operator)) return traceChildren(scope, node, leads);

  const ready = traceExpression(scope, left, leads);
  return unlessEmpty(scope, ready, () => {
    const label = operator.startsWith("??") ? `${textOf(left)} != null` : textOf(left);
    const asked = scope.chart.add(ready, { kind: "branch", label });
    const [runs, skips] = operator.startsWith("&&") ? ["yes", "no"] : ["no", "yes"];
    const rightUse = operator.endsWith("=") ? "used" : use;
    return [
      ...traceExpression(scope, right, labelled(asked, runs), rightUse),
      ...labelled(asked, skips),
    ];
  });
}
