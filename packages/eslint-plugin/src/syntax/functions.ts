import { AST_NODE_TYPES as Syntax, ASTUtils, type TSESTree } from "@typescript-eslint/utils";
import type { TypedFile } from "../define-rule.js";

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export function enclosingFunction({ parent }: TSESTree.Node): FunctionNode | undefined {
  if (!parent) return undefined;
  return ASTUtils.isFunction(parent) ? parent : enclosingFunction(parent);
}

/** The largest expression that only hands this one's value on: through `await`, `?:` and `?.`. */
export function outermost(node: TSESTree.Node): TSESTree.Node {
  const { parent } = node;
  const handsOn =
    parent?.type === Syntax.AwaitExpression ||
    parent?.type === Syntax.ChainExpression ||
    (parent?.type === Syntax.ConditionalExpression && parent.test !== node);
  return handsOn ? outermost(parent) : node;
}

/** The function that returns this very expression. */
export function functionReturning(node: TSESTree.Node): FunctionNode | undefined {
  const { parent } = node;
  if (parent?.type === Syntax.ReturnStatement) return enclosingFunction(parent);
  return parent?.type === Syntax.ArrowFunctionExpression && parent.body === node
    ? parent
    : undefined;
}

export function returnedExpressions(file: TypedFile, fn: FunctionNode): TSESTree.Expression[] {
  if (fn.body.type !== Syntax.BlockStatement) return [fn.body];
  return nodesWithin(file, fn.body).flatMap((node) =>
    node.type === Syntax.ReturnStatement && node.argument ? [node.argument] : [],
  );
}

/** A node and all that is below it, without going into functions. */
export function nodesWithin(file: TypedFile, node: TSESTree.Node): TSESTree.Node[] {
  if (ASTUtils.isFunction(node)) return [node];
  const fields = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null>;
  const children = (file.source.visitorKeys[node.type] ?? []).flatMap((key) => fields[key]);
  return [node, ...children.flatMap((child) => (child ? nodesWithin(file, child) : []))];
}
