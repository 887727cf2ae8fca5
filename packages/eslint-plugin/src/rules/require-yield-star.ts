import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import { defineRule, type TypedFile } from "../define-rule.js";
import { replaceWithAwait } from "../fixes/expressions.js";
import { enclosingFunction } from "../syntax/functions.js";
import { bodyKindOf } from "../types/generator-body.js";
import { awaited, isAlways, mayBe, type Kind } from "../types/kinds.js";

export const requireYieldStar: Rule.RuleModule = defineRule({
  type: "problem",
  description: "Require `yield*` rather than `yield` in the body of `fn` and `gen`",
  fixable: "code",
  messages: {
    plainYield: "A plain `yield` unwraps nothing in the body of `fn` or `gen`. Use `yield*`.",
  },
  create: (file, context) => ({
    "YieldExpression[delegate=false]"(node: TSESTree.YieldExpression) {
      const body = enclosingFunction(node);
      const kind = body && bodyKindOf(file, body);
      if (kind) context.report({ node, messageId: "plainYield", fix: addStar(file, node, kind) });
    },
  }),
});

function addStar(
  file: TypedFile,
  node: TSESTree.YieldExpression,
  kind: Kind,
): TSESLint.ReportFixFunction | null {
  const { argument, range } = node;
  if (!argument) return null;
  const type = file.typeOf(argument);
  const canUnwrap =
    kind === "async-result"
      ? isAlways(file, awaited(file, type), "result")
      : isAlways(file, type, kind);
  if (!canUnwrap) return null;
  return (fixer) => [
    fixer.insertTextAfterRange([range[0], range[0] + "yield".length], "*"),
    ...(mayBe(file, type, "promise") ? [replaceWithAwait(file, argument)(fixer)] : []),
  ];
}
