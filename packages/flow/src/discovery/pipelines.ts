import ts from "typescript";
import {
  outcomesAt,
  outcomesOf,
  resultBefore,
  returnsResult,
  returnTypesOf,
} from "../reading/result-types.js";
import {
  calledName,
  childrenOf,
  hasBody,
  ownNodes,
  returnedExpressions,
  type FunctionWithBody,
} from "../reading/syntax.js";

/** A function that works with results, a `compose` call, or a chain that stands by itself. */
export type Pipeline = FunctionWithBody | ts.CallExpression;

export function isComposition(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  return (
    calledName(call) === "compose" &&
    returnTypesOf(checker.getTypeAtLocation(call)).some((type) => outcomesOf(checker, type))
  );
}

/**
 * The pipelines to draw for a mark on this node: the node itself, a factory's return value, a
 * wrapper's argument, or the members of an options object.
 */
export function markedPipelines(
  checker: ts.TypeChecker,
  node: ts.Node,
  seen = new Set<ts.Node>(),
): Pipeline[] {
  if (seen.has(node) || ts.isTypeNode(node)) return [];
  seen.add(node);
  const within = (nodes: readonly ts.Node[]) =>
    nodes.flatMap((inner) => markedPipelines(checker, inner, seen));

  if (hasBody(node)) {
    if (isResultFunction(checker, node)) return [node];
    const returned = within(
      returnedExpressions(node).filter((value) => !usesResults(checker, value)),
    );
    if (returned.length > 0) return returned;
    return usesResults(checker, node.body) ? [node] : within([node.body]);
  }
  if (ts.isCallExpression(node)) {
    if (isComposition(checker, node) || isResultCall(checker, node)) return [node];
    // In `endpoint(options).handle(body)`, the callee is worth a look; in `wrap(body)` it is not.
    return within(ts.isIdentifier(node.expression) ? node.arguments : childrenOf(node));
  }
  if (ts.isIdentifier(node) || ts.isShorthandPropertyAssignment(node)) {
    return within(localDeclarations(checker, node));
  }
  if (ts.isPropertyAccessExpression(node)) {
    return ts.isIdentifier(node.expression) ? [] : within([node.expression]);
  }
  // A mark on an overload finds the body by way of the function's name.
  return within(childrenOf(node));
}

/** Every function under the node that is a pipeline, short of the callbacks that are part of one. */
export function allPipelines(checker: ts.TypeChecker, node: ts.Node): Pipeline[] {
  if (ts.isCallExpression(node) && isComposition(checker, node)) return [node];
  const inner = childrenOf(node).flatMap((child) => allPipelines(checker, child));

  if (hasBody(node) && isResultFunction(checker, node)) {
    return [node, ...inner.filter((found) => !isArgument(found))];
  }
  if (hasBody(node) && usesResults(checker, node.body)) return [node, ...inner];
  if (!ts.isCallExpression(node) || !isResultCall(checker, node)) return inner;

  // Outside any function, the body of a `gen` is the one function that its chain has.
  const isTopLevel = !ts.findAncestor(node, hasBody);
  return inner.filter((found) => isTopLevel && hasBody(found) && found.asteriskToken);
}

function isArgument({ parent }: ts.Node): boolean {
  const call = ts.isPropertyAssignment(parent) ? parent.parent.parent : parent;
  return ts.isCallExpression(call) && (calledName(call) !== "fn" || isArgument(call));
}

function isResultFunction(checker: ts.TypeChecker, node: FunctionWithBody): boolean {
  const yieldsResult = (inner: ts.Node) =>
    ts.isYieldExpression(inner) && inner.expression && outcomesAt(checker, inner.expression);
  return returnsResult(checker, node) || ownNodes(node.body).some(yieldsResult);
}

function isResultCall(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  return (outcomesAt(checker, call) ?? resultBefore(checker, call)) !== undefined;
}

function usesResults(checker: ts.TypeChecker, node: ts.Node): boolean {
  return ownNodes(node).some((inner) => ts.isCallExpression(inner) && isResultCall(checker, inner));
}

function localDeclarations(checker: ts.TypeChecker, reference: ts.Node): ts.Node[] {
  const symbol = ts.isShorthandPropertyAssignment(reference)
    ? checker.getShorthandAssignmentValueSymbol(reference)
    : checker.getSymbolAtLocation(reference);
  return (symbol?.declarations ?? []).filter(
    (declaration) =>
      declaration.getSourceFile() === reference.getSourceFile() &&
      (ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration)),
  );
}
