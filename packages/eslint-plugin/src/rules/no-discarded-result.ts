import {
  AST_NODE_TYPES as Syntax,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import ts from "typescript";
import { defineRule, type TypedFile } from "../define-rule.js";
import { canAwait, operandText } from "../fixes/expressions.js";
import { suggestion } from "../fixes/suggestion.js";
import { returnedExpressions } from "../syntax/functions.js";
import { freeName } from "../syntax/variables.js";
import { isGuardType, methodCall, receiverKind, type MethodCall } from "../types/calls.js";
import { declaredTypeAt } from "../types/destination.js";
import { mayBeAsync, returnTypesOf } from "../types/kinds.js";
import { holdsFailure, losesFailure } from "../types/lost-failure.js";

const OBSERVERS = new Set(["tap", "tapErr", "tapNone", "finally"]);

export const noDiscardedResult: Rule.RuleModule = defineRule({
  type: "problem",
  description: "Disallow dropping a result that may be a failure",
  hasSuggestions: true,
  messages: {
    discarded:
      "This result is discarded, so a failure would go unseen. Handle it, return it, or mark it with `void`.",
    forEach:
      "`forEach` discards this result, so a failure would go unseen. Use `Result.traverse` or `AsyncResult.traverse`, or mark it with `void`.",
    observer:
      "`{{name}}` discards this result, so a failure would go unseen. Use a step that can fail, such as `andThrough`, or mark it with `void`.",
    guarded:
      "What the guard returns is discarded, so its errors are missing from the type of `rollbackOnErr`. Chain the steps, and return `guard(chain)`.",
    addVoid: "Discard it on purpose with `void`.",
    assign: "Assign it to a variable.",
  },
  create(file, context) {
    const addVoid =
      (node: TSESTree.Node): TSESLint.ReportFixFunction =>
      (fixer) =>
        fixer.replaceText(node, `void ${operandText(file, node)}`);

    function checkUnused(node: TSESTree.Node | null) {
      if (!node || !losesFailure(file, node)) return;
      if (callsGuard(file, node)) return context.report({ node, messageId: "guarded" });
      context.report({
        node,
        messageId: "discarded",
        suggest: [
          ...suggestion("addVoid", addVoid(node)),
          ...suggestion("assign", assign(file, node)),
        ],
      });
    }

    function checkCallback(method: MethodCall, callback: TSESTree.Node) {
      const messageId = method.name === "forEach" ? "forEach" : "observer";
      const data = { name: method.name };
      const returned = returnTypesOf(file, file.typeOf(callback));
      // An async chain waits for its observer, which `void` would stop it from doing.
      const isAsyncObserver =
        messageId === "observer" && returned.some((type) => mayBeAsync(file, type));
      // On a sync chain that is for no-async-callback to report.
      if (isAsyncObserver && !mayBeAsync(file, file.typeOf(method.receiver))) return;

      if (!ASTUtils.isFunction(callback)) {
        const makesFailure = returned.some((type) => holdsFailure(file, type));
        if (makesFailure) context.report({ node: callback, messageId, data });
        return;
      }
      for (const node of returnedExpressions(file, callback)) {
        if (!losesFailure(file, node)) continue;
        const stopsWaiting = isAsyncObserver && mayBeAsync(file, file.typeOf(node));
        const canVoid = !stopsWaiting && !callback.returnType;
        const suggest = suggestion("addVoid", canVoid && addVoid(node));
        context.report({ node, messageId, data, suggest });
      }
    }

    return {
      ExpressionStatement: (node) => checkUnused(node.expression),
      ForStatement(node) {
        checkUnused(node.init);
        checkUnused(node.update);
      },
      CallExpression(node) {
        const method = methodCall(node);
        const [callback] = node.arguments;
        if (method && callback && ignoresReturn(file, method, callback)) {
          checkCallback(method, callback);
        }
      },
    };
  },
});

function callsGuard(file: TypedFile, node: TSESTree.Node): boolean {
  if (node.type === Syntax.AwaitExpression) return callsGuard(file, node.argument);
  return node.type === Syntax.CallExpression && isGuardType(file.typeOf(node.callee));
}

function ignoresReturn(file: TypedFile, method: MethodCall, callback: TSESTree.Node): boolean {
  if (OBSERVERS.has(method.name)) return receiverKind(file, method) !== undefined;
  if (method.name !== "forEach") return false;
  const declared = declaredTypeAt(file, callback);
  const [returned] = declared ? returnTypesOf(file, declared) : [];
  return returned !== undefined && (returned.flags & ts.TypeFlags.Void) !== 0;
}

function assign(file: TypedFile, node: TSESTree.Node): TSESLint.ReportFixFunction | undefined {
  const holder = node.parent?.type === Syntax.ExpressionStatement && node.parent.parent.type;
  if (holder !== Syntax.BlockStatement && holder !== Syntax.Program) return undefined;
  const waits = mayBeAsync(file, file.typeOf(node)) && canAwait(file, node);
  const needsOperand = waits || node.type === Syntax.SequenceExpression;
  const value = needsOperand ? operandText(file, node) : file.source.getText(node);
  const text = `const ${freeName(file, node, "result")} = ${waits ? "await " : ""}${value};`;
  return (fixer) => fixer.replaceText(node.parent ?? node, text);
}
