import {
  AST_NODE_TYPES as Syntax,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../define-rule.js";

export type Rewrite = (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix;

const TIGHT = new Set([
  Syntax.ArrayExpression,
  Syntax.CallExpression,
  Syntax.ChainExpression,
  Syntax.Identifier,
  Syntax.MemberExpression,
  Syntax.ThisExpression,
  Syntax.TSNonNullExpression,
]);

/** An expression's text, in parentheses if it needs them to follow `void` or `await`, or to take a dot. */
export function operandText(file: TypedFile, node: TSESTree.Node): string {
  const text = file.source.getText(node);
  return TIGHT.has(node.type) ? text : `(${text})`;
}

/** Replaces an expression. Without semicolons, a leading `(` would call the line before. */
export function replaceExpression(file: TypedFile, node: TSESTree.Node, text: string): Rewrite {
  const before = file.source.getTokenBefore(node);
  const joinsLineBefore =
    text.startsWith("(") && before !== null && before.value !== ";" && followsStatement(node);
  return (fixer) => fixer.replaceText(node, joinsLineBefore ? `;${text}` : text);
}

function followsStatement(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.range[0] !== node.range[0]) return false;
  if (parent.type !== Syntax.ExpressionStatement) return followsStatement(parent);
  const block = parent.parent;
  if (block.type === Syntax.SwitchCase) return block.consequent[0] !== parent;
  return "body" in block && Array.isArray(block.body) && block.body[0] !== parent;
}

/** Replaces an expression with `await text`, in parentheses where more of a chain follows. */
export function replaceWithAwait(
  file: TypedFile,
  node: TSESTree.Node,
  text = operandText(file, node),
): Rewrite {
  const { parent } = node;
  const bindsTighter =
    (parent?.type === Syntax.MemberExpression && parent.object === node) ||
    parent?.type === Syntax.TSNonNullExpression;
  const needsParentheses = bindsTighter && !ASTUtils.isParenthesized(node, file.source);
  return replaceExpression(file, node, needsParentheses ? `(await ${text})` : `await ${text}`);
}

/** Whether `await` can be put before an expression. */
export function canAwait(file: TypedFile, node: TSESTree.Node): boolean {
  return isInAsyncCode(file, node) && !isMidOptionalChain(node);
}

/** `(await a?.b()).c` does not skip `.c`, as `a?.b().c` does. */
function isMidOptionalChain(node: TSESTree.Node): boolean {
  const { parent } = node;
  const goesOn = parent?.type === Syntax.MemberExpression && parent.object === node;
  return goesOn && !parent.optional && hasOptionalLink(node);
}

function hasOptionalLink(node: TSESTree.Node): boolean {
  if (node.type === Syntax.CallExpression) return node.optional || hasOptionalLink(node.callee);
  return node.type === Syntax.MemberExpression && (node.optional || hasOptionalLink(node.object));
}

function isInAsyncCode(file: TypedFile, node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent) return isEsModule(file);
  if (ASTUtils.isFunction(parent)) return parent.async && parent.body === node;
  if (parent.type === Syntax.ClassBody || parent.type === Syntax.TSModuleBlock) return false;
  return isInAsyncCode(file, parent);
}

function isEsModule(file: TypedFile): boolean {
  const source = file.tsNodeOf(file.source.ast).getSourceFile();
  const { module = ts.ModuleKind.CommonJS } = file.program.getCompilerOptions();
  return (
    ts.isExternalModule(source) &&
    module >= ts.ModuleKind.ES2022 &&
    source.impliedNodeFormat !== ts.ModuleKind.CommonJS
  );
}
