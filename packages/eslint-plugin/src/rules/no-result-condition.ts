import { AST_NODE_TYPES as Syntax, ASTUtils, type TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import ts from "typescript";
import { defineRule, type TypedFile } from "../define-rule.js";
import { canAwait, operandText, replaceExpression } from "../fixes/expressions.js";
import { suggestion } from "../fixes/suggestion.js";
import { returnedExpressions } from "../syntax/functions.js";
import { isBuiltInMethod, methodCall, signatureOf } from "../types/calls.js";
import { awaited, isAlways, mayBeAsync, returnTypesOf } from "../types/kinds.js";
import { isBuiltIn } from "../types/origin.js";
import { mayBeMissing, tracksAbsence } from "../types/presence.js";

const TAKES_PREDICATE = /^(filter|find|findIndex|findLast|findLastIndex|some|every)$/;

export const noResultCondition: Rule.RuleModule = defineRule({
  type: "problem",
  description: "Disallow a result or an option as a condition, which is always true",
  hasSuggestions: true,
  messages: {
    result: "A result is always truthy, even a failure. Test its `ok`.",
    async: "An async result is always truthy, even one that fails. Await it and test its `ok`.",
    option: "An option is always truthy, even `none`. Test its `some`.",
    asyncOption: "An async option is always truthy, even `none`. Await it and test its `some`.",
    test: "Test `{{property}}`.",
  },
  create(file, context) {
    if (!tracksAbsence(file)) return {};

    function check(node: TSESTree.Node | null | undefined, canRewrite = true) {
      if (!node) return;
      if (node.type === Syntax.LogicalExpression && node.operator !== "??") {
        return check(node.right, canRewrite);
      }
      const messageId = truthyKind(file, file.typeOf(node));
      if (!messageId || mayBeMissing(file, node)) return;
      const property = messageId === "option" || messageId === "asyncOption" ? "some" : "ok";
      const isAsync = mayBeAsync(file, file.typeOf(node));
      const operand = operandText(file, node);
      const text = `${isAsync ? `(await ${operand})` : operand}.${property}`;
      const isRewritable = canRewrite && (!isAsync || canAwait(file, node));
      const fix = isRewritable && replaceExpression(file, node, text);
      context.report({ node, messageId, suggest: suggestion("test", fix, { property }) });
    }

    function checkPredicate(predicate: TSESTree.Node) {
      if (ASTUtils.isFunction(predicate) && !predicate.async) {
        for (const node of returnedExpressions(file, predicate)) check(node, !predicate.returnType);
        return;
      }
      const [returned] = returnTypesOf(file, file.typeOf(predicate));
      const messageId = returned && truthyKind(file, returned);
      if (messageId) context.report({ node: predicate, messageId });
    }

    return {
      "IfStatement, WhileStatement, DoWhileStatement, ForStatement, ConditionalExpression": (node: {
        test: TSESTree.Node | null;
      }) => check(node.test),
      "UnaryExpression[operator='!']": (node: TSESTree.UnaryExpression) => check(node.argument),
      LogicalExpression(node) {
        if (node.operator !== "??") check(node.left, isOnlyTested(node));
      },
      CallExpression(node) {
        const [first] = node.arguments;
        if (!first || first.type === Syntax.SpreadElement) return;
        const method = methodCall(node);
        if (method && TAKES_PREDICATE.test(method.name) && isBuiltInMethod(file, method)) {
          checkPredicate(first);
        } else if (truthyKind(file, file.typeOf(first)) && testsTruth(file, node)) check(first);
      },
    };
  },
});

function truthyKind(file: TypedFile, type: ts.Type) {
  const arrived = awaited(file, type);
  if (isAlways(file, arrived, "option")) return mayBeAsync(file, type) ? "asyncOption" : "option";
  if (!isAlways(file, arrived, "result")) return undefined;
  return mayBeAsync(file, type) ? "async" : "result";
}

/** In `const x = result || fallback`, adding `.ok` would make `x` a boolean. */
function isOnlyTested(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === Syntax.LogicalExpression) return isOnlyTested(parent);
  if (parent?.type === Syntax.ExpressionStatement) return true;
  if (parent?.type === Syntax.UnaryExpression) return parent.operator === "!";
  return parent !== undefined && "test" in parent && parent.test === node;
}

/** `Boolean(x)`, and functions such as `assert` whose signature says `asserts x`. */
function testsTruth(file: TypedFile, call: TSESTree.CallExpression): boolean {
  const callee = file.typeOf(call.callee).getSymbol();
  if (callee?.name === "BooleanConstructor") return isBuiltIn(file, callee);
  // @turnout/chai teaches chai's `assert.isOk`, and its alias `ok`, to tell the cases apart.
  const method = methodCall(call);
  if (method && file.typeOf(method.receiver).getProperty("isOk")) return false;
  const signature = signatureOf(file, call);
  const predicate = signature && file.checker.getTypePredicateOfSignature(signature);
  return (
    predicate?.kind === ts.TypePredicateKind.AssertsIdentifier &&
    predicate.parameterIndex === 0 &&
    predicate.type === undefined
  );
}
