import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../define-rule.js";
import { isGuardType } from "../types/calls.js";
import { holdsFailure } from "../types/lost-failure.js";

// These read the compiler's tree, because a callback may be written in another file.

/** Steps that act on a failure. */
const ON_FAILURE = /^(tapErr|mapErr|orElse|finally)$/;

/** Whether a transaction's callback calls `rollback` itself. */
export function rollsBack(file: TypedFile, callback: TSESTree.Node): boolean {
  return definitionsOf(file, callback).some((definition) =>
    contains(definition, (node) => /^rollback$/i.test(calledMethod(node) ?? "")),
  );
}

/** Whether a route's handler gives a failure to its response or to `next`. */
export function answersFailure(file: TypedFile, handler: TSESTree.Node): boolean {
  return definitionsOf(file, handler).some((definition) => {
    const outlets = definition.parameters.slice(1).map(({ name }) => name.getText());
    const isOutlet = (node: ts.Node) => ts.isIdentifier(node) && outlets.includes(node.text);
    return contains(
      definition,
      (node) =>
        ts.isCallExpression(node) &&
        ON_FAILURE.test(calledMethod(node) ?? "") &&
        node.arguments.some((step) => contains(step, isOutlet)),
    );
  });
}

/** Whether what a transaction's callback returns has been through `rollbackOnErr`'s guard. */
export function isGuarded(file: TypedFile, callback: TSESTree.Node, value: TSESTree.Node): boolean {
  const { checker } = file;
  const definitions = definitionsOf(file, callback);
  // A `rollbackOnErr` inside the callback catches its guard's throw before the transaction sees it.
  const isCaughtInside = (guard: ts.Node) => {
    const owner = checker.getSymbolAtLocation(guard)?.valueDeclaration?.parent;
    const isInside = (node: ts.Node) => definitions.includes(node as ts.SignatureDeclaration);
    return owner && ts.isFunctionLike(owner) && ts.findAncestor(owner.parent, isInside);
  };
  const isGuard = (node: ts.Node) =>
    ts.isIdentifier(node) && isGuardType(checker.getTypeAtLocation(node)) && !isCaughtInside(node);
  const usesGuard = (node: ts.Node) => contains(node, isGuard);

  const isSafe = (returned: ts.Node): boolean => {
    if (!holdsFailure(file, checker.getTypeAtLocation(returned))) return true;
    if (ts.isParenthesizedExpression(returned)) return isSafe(returned.expression);
    if (ts.isConditionalExpression(returned) && !usesGuard(returned.condition)) {
      return isSafe(returned.whenTrue) && isSafe(returned.whenFalse);
    }
    if (!ts.isIdentifier(returned)) return usesGuard(returned);

    // A name has been through the guard if it was given what the guard gave, or was given to the guard.
    const symbol = checker.getSymbolAtLocation(returned);
    const isName = (node: ts.Node) => checker.getSymbolAtLocation(node) === symbol;
    const guardsName = (node: ts.Node) => {
      if (ts.isVariableDeclaration(node)) return isName(node.name) && usesGuard(node);
      if (ts.isBinaryExpression(node)) return isName(node.left) && usesGuard(node.right);
      return ts.isCallExpression(node) && isGuard(node.expression) && node.arguments.some(isName);
    };
    return definitions.some((definition) =>
      contains(definition, (node) => node.end <= returned.pos && guardsName(node)),
    );
  };

  const written = file.tsNodeOf(value);
  if (value !== callback) return isSafe(written);
  const guardsAll = (definition: ts.SignatureDeclaration) =>
    usesGuard(definition) && returnsOf(definition).every(isSafe);
  return usesGuard(written) || definitions.some(guardsAll);
}

function returnsOf(definition: ts.SignatureDeclaration): ts.Node[] {
  const body = "body" in definition ? definition.body : undefined;
  if (body === undefined || !ts.isBlock(body)) return body ? [body] : [];
  const returned: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  visit(body);
  return returned;
}

function definitionsOf(file: TypedFile, callback: TSESTree.Node): ts.SignatureDeclaration[] {
  return file
    .typeOf(callback)
    .getCallSignatures()
    .flatMap(({ declaration }) =>
      declaration && !ts.isJSDocSignature(declaration) ? [declaration] : [],
    );
}

function calledMethod(node: ts.Node): string | undefined {
  const isMethodCall = ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression);
  return isMethodCall ? node.expression.name.text : undefined;
}

function contains(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || ts.forEachChild(node, (child) => contains(child, test)) === true;
}
