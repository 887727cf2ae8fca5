import ts from "typescript";
import type { Edits } from "./edits.js";

export type Invocation = ts.CallExpression | ts.NewExpression;
export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function contains(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || node.forEachChild((child) => contains(child, test)) === true;
}

export function isInlineFunction(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function returnedExpressions({
  body,
}: ts.ArrowFunction | ts.FunctionExpression): ts.Expression[] {
  if (!ts.isBlock(body)) return [body];
  const returned: ts.Expression[] = [];
  body.forEachChild(function visit(node) {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    else if (!ts.isFunctionLike(node)) node.forEachChild(visit);
  });
  return returned;
}

export function isAsync(node: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) !== 0;
}

export function isTyped({ fileName }: ts.SourceFile): boolean {
  return /\.[cm]?tsx?$/.test(fileName);
}

/** The call of which a node is the callee. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  const { parent } = node;
  return ts.isCallExpression(parent) && parent.expression === node ? parent : undefined;
}

/** Whether an expression is a name, or a path of names, and so can be written twice. */
export function isPath(node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node)) return isPath(node.expression);
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/** Whether the chain of calls that a call is part of is awaited on the spot. */
export function isAwaited(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isAwaitExpression(parent)) return true;
  if (ts.isYieldExpression(parent)) return parent.asteriskToken !== undefined;
  const next = ts.isPropertyAccessExpression(parent) ? callOf(parent) : undefined;
  return next !== undefined && isAwaited(next);
}

/** Whether an operator of any precedence can be written in a node's place. */
export function standsAlone(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  return [
    ts.isVariableDeclaration,
    ts.isReturnStatement,
    ts.isIfStatement,
    ts.isArrowFunction,
    ts.isParenthesizedExpression,
    ts.isPropertyAssignment,
    ts.isPropertyDeclaration,
    ts.isArrayLiteralExpression,
    ts.isExportAssignment,
  ].some((test) => test(parent));
}

/** Puts text behind an expression, and parentheses around both where their place needs them. */
export function addSuffix(edits: Edits, node: ts.Node, suffix: string): void {
  if (standsAlone(node)) edits.close(node.end, suffix);
  else edits.wrap(node, "(", `${suffix})`);
}

/** Puts `.member` or the like behind an expression, which is put in parentheses if it needs them. */
export function addMember(edits: Edits, node: ts.Expression, member: string): void {
  if (ts.isLeftHandSideExpression(node)) edits.close(node.end, member);
  else edits.wrap(node, "(", `)${member}`);
}

/** Keeps only the type argument at this index, if there is one. */
export function keepTypeArgument(edits: Edits, types: ts.NodeArray<ts.TypeNode>, index = -1): void {
  const [first] = types as unknown as [ts.TypeNode];
  const [last, kept] = [types.at(-1) ?? first, types[index]];
  if (kept === undefined) {
    const { text } = first.getSourceFile();
    return edits.replaceRange(types.pos - 1, text.indexOf(">", types.end) + 1, "");
  }
  edits.replaceRange(first.getStart(), kept.getStart(), "");
  edits.replaceRange(kept.end, last.end, "");
}

/** Declares what an inline function returns, unless it does so itself. */
export function declareReturn(edits: Edits, callback: ts.Node, type: string): void {
  if (!isInlineFunction(callback) || callback.type) return;
  const closing = callback.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
  if (closing) edits.close(closing.end, `: ${type}`);
  else edits.wrap(callback.parameters[0] as ts.Node, "(", `): ${type}`);
}
