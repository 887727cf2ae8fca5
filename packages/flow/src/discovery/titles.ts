import ts from "typescript";
import { pathOf, shorten, textOf } from "../reading/labels.js";

/** The names that lead to a node, such as `Orders.place` or `app.post /orders`. */
export function titleOf(node: ts.Node): string {
  const names: string[] = [];
  for (let inner = node; !ts.isSourceFile(inner); inner = inner.parent) {
    const name = ownName(inner);
    if (name !== undefined && name !== names[0]) names.unshift(name);
  }
  return names.length > 0 ? names.join(".") : "default";
}

function ownName(node: ts.Node): string | undefined {
  if (ts.isExpressionStatement(node)) return statementName(node.expression);
  if (ts.isConstructorDeclaration(node)) return "constructor";
  const isNamed =
    ts.isFunctionLike(node) ||
    ts.isClassLike(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isPropertyDeclaration(node);
  if (!isNamed || !node.name) return undefined;
  return ts.isStringLiteral(node.name) ? shorten(node.name.text) : textOf(node.name);
}

function statementName(expression: ts.Expression): string | undefined {
  if (ts.isBinaryExpression(expression)) return pathOf(expression.left);
  if (!ts.isCallExpression(expression)) return undefined;
  const callee = pathOf(expression.expression);
  const [first] = expression.arguments;
  return first && ts.isStringLiteralLike(first) ? shorten(`${callee} ${first.text}`) : callee;
}
