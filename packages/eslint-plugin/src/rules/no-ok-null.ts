import { AST_NODE_TYPES as Syntax, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import { defineRule, type TypedFile } from "../define-rule.js";
import { importAt } from "../fixes/imports.js";
import { suggestion } from "../fixes/suggestion.js";
import { functionReturning, outermost, returnedExpressions } from "../syntax/functions.js";
import { coreFunctionName } from "../types/calls.js";
import { declaredTypeAt } from "../types/destination.js";
import { awaited, isAlways, isNullish, membersOf, valuesOf } from "../types/kinds.js";

export const noOkNull: Rule.RuleModule = defineRule({
  type: "suggestion",
  description: "Disallow `ok(null)`, in favour of an `Option`",
  hasSuggestions: true,
  messages: {
    okNull:
      "`ok(null)` hides absence in a success. Return an `Option`, or `ok()` if there never is a value.",
    useOption: "Return an `Option`: `ok(none)` here, and `ok(some(value))` for a value.",
  },
  create: (file, context) => ({
    CallExpression(node) {
      const value = okArgument(file, node);
      if (!value || !isNull(value)) return;
      const suggest = suggestion("useOption", useOption(file, node));
      context.report({ node, messageId: "okNull", suggest });
    },
  }),
});

function okArgument(file: TypedFile, node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type !== Syntax.CallExpression || node.arguments.length !== 1) return undefined;
  return /^ok(Async)?$/.test(coreFunctionName(file, node) ?? "") ? node.arguments[0] : undefined;
}

function isNull(node: TSESTree.Node): boolean {
  if (node.type === Syntax.TSAsExpression) return isNull(node.expression);
  return node.type === Syntax.Literal && node.raw === "null";
}

/** Every success of the function changes together, or it would return a mix of values and options. */
function useOption(
  file: TypedFile,
  call: TSESTree.CallExpression,
): TSESLint.ReportFixFunction | undefined {
  // A written type would have to change too, and so would the other successes of a chain.
  if (call.typeArguments || declaredTypeAt(file, call)) return undefined;

  const whole = outermost(call);
  const fn = functionReturning(whole);
  const outcomes = (fn ? returnedExpressions(file, fn) : [whole]).flatMap(branchesOf);
  const successes = outcomes.filter((outcome) => !isFailure(file, outcome));
  const values = successes.flatMap((success) => okArgument(file, success) ?? []);
  const present = values.filter((value) => !isNull(value));
  const mayBeAbsent = present.some((value) => membersOf(file, file.typeOf(value)).some(isNullish));
  if (values.length < successes.length || mayBeAbsent) return undefined;

  const wanted = present.length > 0 ? (["none", "some"] as const) : (["none"] as const);
  const imports = importAt(file, call, wanted);
  if (!imports || values.some((value) => !importAt(file, value, wanted))) return undefined;
  const { none, some } = imports.names;
  return (fixer) => [
    ...imports.add(fixer),
    ...values.map((value) =>
      fixer.replaceText(value, isNull(value) ? none : `${some}(${file.source.getText(value)})`),
    ),
  ];
}

function branchesOf(node: TSESTree.Node): TSESTree.Node[] {
  if (node.type !== Syntax.ConditionalExpression) return [node];
  return [...branchesOf(node.consequent), ...branchesOf(node.alternate)];
}

function isFailure(file: TypedFile, node: TSESTree.Node): boolean {
  const type = file.typeOf(node);
  return isAlways(file, awaited(file, type), "result") && valuesOf(file, type).length === 0;
}
