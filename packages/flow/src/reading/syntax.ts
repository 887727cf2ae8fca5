import ts from "typescript";

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function hasBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** The expression inside any parentheses, type assertions and `await`. */
export function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

/** `c` for both `c()` and `a.b.c()`. */
export function calledName(call: ts.CallExpression): string | undefined {
  const callee = unwrap(call.expression);
  if (ts.isIdentifier(callee)) return callee.text;
  if (ts.isPropertyAccessExpression(callee)) return callee.name.text;
  const key = ts.isElementAccessExpression(callee) ? callee.argumentExpression : undefined;
  return key && ts.isStringLiteralLike(key) ? key.text : undefined;
}

/** `a.b` for `a.b.c()`. */
export function receiverOf(call: ts.CallExpression): ts.Expression | undefined {
  const callee = unwrap(call.expression);
  const isAccess = ts.isPropertyAccessExpression(callee) || ts.isElementAccessExpression(callee);
  return isAccess ? callee.expression : undefined;
}

export function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

/** The node and what it holds, short of nested functions and classes, which run at other times. */
export function ownNodes(node: ts.Node): ts.Node[] {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return [];
  return [node, ...childrenOf(node).flatMap(ownNodes)];
}

export function returnedExpressions({ body }: FunctionWithBody): ts.Expression[] {
  if (!ts.isBlock(body)) return [body];
  return ownNodes(body)
    .filter(ts.isReturnStatement)
    .flatMap(({ expression }) => expression ?? []);
}

/** The function that is written out here, by itself or as the body given to `fn`. */
export function inlineFunction(expression: ts.Expression): FunctionWithBody | undefined {
  const node = unwrap(expression);
  if (hasBody(node)) return node;
  const body = ts.isCallExpression(node) && calledName(node) === "fn" && node.arguments[0];
  return body ? inlineFunction(body) : undefined;
}

/** `f` for `Result.wrap(f)`, and `x` for `AsyncOption.from(x)` and `guard(x)`: what they hand on. */
export function handedOnBy(call: ts.CallExpression): ts.Expression | undefined {
  const receiver = receiverOf(call);
  const owner = receiver && (ts.isPropertyAccessExpression(receiver) ? receiver.name : receiver);
  const name = owner && ts.isIdentifier(owner) ? `${owner.text}.${calledName(call)}` : "";
  const handsOn = /^((Async)?Result\.wrap|AsyncOption\.from)$/.test(name) || isGuard(call);
  return handsOn ? call.arguments[0] : undefined;
}

/** Whether this calls the guard that an enclosing `rollbackOnErr` gave to its callback. */
export function isGuard({ expression: callee }: ts.CallExpression): boolean {
  if (!ts.isIdentifier(callee)) return false;
  const declarer = ts.findAncestor(
    callee,
    (node) => hasBody(node) && node.parameters.some(({ name }) => name.getText() === callee.text),
  );
  const call = declarer?.parent;
  return call !== undefined && ts.isCallExpression(call) && calledName(call) === "rollbackOnErr";
}
