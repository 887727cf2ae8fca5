import {
  AST_NODE_TYPES as Syntax,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import { defineRule, type TypedFile } from "../define-rule.js";
import { importAt } from "../fixes/imports.js";
import { suggestion } from "../fixes/suggestion.js";
import { enclosingFunction, returnedExpressions } from "../syntax/functions.js";
import { variableAt } from "../syntax/variables.js";
import { admitsError, declaredReturnType } from "../types/destination.js";
import { bodyKindOf } from "../types/generator-body.js";
import { awaited, isAlways, mayBe } from "../types/kinds.js";

export const noThrownDomainError: Rule.RuleModule = defineRule({
  type: "problem",
  description: "Disallow throwing a `DomainError`",
  hasSuggestions: true,
  messages: {
    thrown:
      "A `DomainError` is an expected failure, and throwing it takes it out of the types. Return it with `err`.",
    returnErr: "Return it with `err`.",
  },
  create: (file, context) => ({
    ThrowStatement(node) {
      if (!isAlways(file, file.typeOf(node.argument), "domain-error")) return;
      if (isRethrown(file, node.argument)) return;
      const fix = canReturn(file, node) && returnErr(file, node);
      context.report({ node, messageId: "thrown", suggest: suggestion("returnErr", fix) });
    },
  }),
});

/** Whoever threw it first is at fault, and not the `catch` that lets it go on. */
function isRethrown(file: TypedFile, thrown: TSESTree.Node): boolean {
  if (thrown.type !== Syntax.Identifier) return false;
  return variableAt(file, thrown, thrown.name)?.defs[0]?.node.type === Syntax.CatchClause;
}

function canReturn(file: TypedFile, node: TSESTree.ThrowStatement): boolean {
  const fn = enclosingFunction(node);
  if (!fn || isCaught(node)) return false;
  if (fn.generator) {
    const kind = bodyKindOf(file, fn);
    return !fn.returnType && (kind === "result" || kind === "async-result");
  }
  const declared = declaredReturnType(file, fn);
  if (declared && !admitsError(file, declared, file.typeOf(node.argument))) return false;
  const returned = returnedExpressions(file, fn).map((value) => file.typeOf(value));
  const types = fn.returnType && declared ? [declared] : returned;
  return (
    types.length > 0 &&
    types.every((type) => mayBe(file, fn.async ? awaited(file, type) : type, "result"))
  );
}

/** A `return` would skip the `catch` that the `throw` reaches. */
function isCaught(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (!parent || ASTUtils.isFunction(parent)) return false;
  const guards = parent.type === Syntax.TryStatement && parent.block === node && parent.handler;
  return Boolean(guards) || isCaught(parent);
}

function returnErr(
  file: TypedFile,
  node: TSESTree.ThrowStatement,
): TSESLint.ReportFixFunction | undefined {
  const imports = importAt(file, node, ["err"]);
  if (!imports) return undefined;
  const text = `return ${imports.names.err}(${file.source.getText(node.argument)});`;
  return (fixer) => [...imports.add(fixer), fixer.replaceText(node, text)];
}
