import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import ts from "typescript";
import { defineRule, type TypedFile } from "../define-rule.js";
import { annotationFor } from "../fixes/annotation.js";
import { coreFunctionName } from "../types/calls.js";
import { declaredTypeAt } from "../types/destination.js";

export const requireParameterType: Rule.RuleModule = defineRule({
  type: "problem",
  description: "Require a type on a parameter with a default in the body of `fn`",
  fixable: "code",
  messages: {
    untyped:
      "In the body of `fn` a default does not give a parameter its type, so this one is `unknown`. Write the type.",
  },
  create: (file, context) => ({
    "CallExpression > FunctionExpression[generator=true]"(body: TSESTree.FunctionExpression) {
      const call = body.parent as TSESTree.CallExpression;
      if (coreFunctionName(file, call) !== "fn" || hasDeclaredParameters(file, call)) return;
      for (const node of body.params) {
        if (node.type !== Syntax.AssignmentPattern || node.left.typeAnnotation) continue;
        if (!(file.typeOf(node.left).flags & ts.TypeFlags.Unknown)) continue;
        const annotation = annotationFor(file, node.right);
        context.report({
          node,
          messageId: "untyped",
          fix: annotation ? (fixer) => fixer.insertTextAfter(node.left, `: ${annotation}`) : null,
        });
      }
    },
  }),
});

/** Then an `unknown` is what was asked for. */
function hasDeclaredParameters(file: TypedFile, call: TSESTree.CallExpression): boolean {
  const declared = declaredTypeAt(file, call)?.getNonNullableType();
  return call.typeArguments !== undefined || Boolean(declared?.getCallSignatures().length);
}
