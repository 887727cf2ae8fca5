import { AST_NODE_TYPES as Syntax, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import type ts from "typescript";
import { defineRule, type TypedFile } from "../define-rule.js";
import { suggestion } from "../fixes/suggestion.js";
import { functionReturning, outermost } from "../syntax/functions.js";
import { coreFunctionName, methodCall, nextCall, receiverKind } from "../types/calls.js";
import { admitsError, declaredTypeAt, isReliedOn } from "../types/destination.js";
import { awaited, errorsOf, isAlways, mayBe, returnTypesOf, valuesOf } from "../types/kinds.js";

/** Steps that leave a success as it is, and so may stand before its `flatten`. */
const KEEPS_VALUE = /^(mapErr|tapErr|finally|withMetadata|withNote|toAsync)$/;

/** A call that puts whatever its callback returns into a success. */
interface Wrapping {
  readonly messageId: "result" | "option" | "caught" | "wrapped";
  readonly remedy?: { readonly step: string; readonly fix: TSESLint.ReportFixFunction };
}

export const noNestedResult: Rule.RuleModule = defineRule({
  type: "problem",
  description:
    "Disallow giving a result to `map`, `ok` or a `try` form, which hides it in a success",
  fixable: "code",
  hasSuggestions: true,
  messages: {
    result:
      "This callback returns a result, so `map` hides its failure inside a success. Use `andThen`.",
    option: "This callback returns an option, so `map` hides `none` inside `some`. Use `andThen`.",
    caught:
      "This callback returns a result, so its failure hides inside a success. Follow the call with `flatten`.",
    wrapped:
      "This function returns results already, so `wrap` hides their failures inside successes. Use `try` and `flatten`.",
    returned:
      "This value is a result already, so its failure hides inside a success. Return it as it is.",
    useStep: "Use `{{step}}`.",
  },
  create: (file, context) => ({
    CallExpression(call) {
      if (returnsHiddenFailure(file, call)) {
        return context.report({ node: call.callee, messageId: "returned" });
      }
      const wrapping = wrappingOf(file, call);
      if (!wrapping) return;
      const { messageId, remedy } = wrapping;
      const kind = messageId === "option" ? "option" : "result";
      const heldBy = (type: ts.Type) =>
        (messageId === "wrapped" ? returnTypesOf(file, type) : [type]).flatMap((made) =>
          valuesOf(file, made),
        );
      const nests = (type: ts.Type) => heldBy(type).some((held) => mayBe(file, held, kind));
      if (!nests(file.typeOf(call))) return;

      const declared = declaredTypeAt(file, call);
      if (call.typeArguments || isFlattened(call) || (declared && nests(declared))) return;

      const inner = heldBy(file.typeOf(call));
      const errors = inner.flatMap((type) => errorsOf(file, type));
      const compiles =
        inner.every((type) => isAlways(file, type, kind)) &&
        (!declared || errors.every((error) => admitsError(file, declared, error)));
      const fix = compiles && remedy?.fix;
      context.report({
        node: methodCall(call)?.property ?? call.callee,
        messageId,
        ...(fix && !isReliedOn(file, call)
          ? { fix }
          : { suggest: suggestion("useStep", fix, { step: remedy?.step ?? "" }) }),
      });
    },
  }),
});

/** Only a returned `ok` counts: one that is kept or passed on is mostly on its way to `flatten`. */
function returnsHiddenFailure(file: TypedFile, call: TSESTree.CallExpression): boolean {
  const [value] = call.arguments;
  const fn = functionReturning(outermost(call));
  if (!value || !fn || call.typeArguments) return false;
  const name = coreFunctionName(file, call);
  if (name !== "ok" && name !== "okAsync") return false;
  if (errorsOf(file, file.typeOf(value)).length === 0) return false;

  const nests = (type: ts.Type) =>
    valuesOf(file, type).some((held) => mayBe(file, awaited(file, held), "result"));
  const isMeant = (node: TSESTree.Node) => {
    const declared = declaredTypeAt(file, node);
    return isFlattened(node) || (declared !== undefined && nests(declared));
  };
  // A step's callback says what it means through the step.
  return !isMeant(call) && !(fn.parent.type === Syntax.CallExpression && isMeant(fn.parent));
}

function wrappingOf(file: TypedFile, call: TSESTree.CallExpression): Wrapping | undefined {
  const method = methodCall(call);
  if (method?.name === "map" && receiverKind(file, method)) {
    const isOption = mayBe(file, awaited(file, file.typeOf(method.receiver)), "option");
    return {
      messageId: isOption ? "option" : "result",
      remedy: { step: "andThen", fix: (fixer) => fixer.replaceText(method.property, "andThen") },
    };
  }
  const name = coreFunctionName(file, call);
  if (name === "wrap") return { messageId: "wrapped" };
  if (name !== "try" && name !== "tryMap") return undefined;
  return {
    messageId: "caught",
    remedy: { step: "flatten", fix: (fixer) => fixer.insertTextAfter(call, ".flatten()") },
  };
}

function isFlattened(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === Syntax.AwaitExpression) return isFlattened(parent);
  // In a generator, `yield*` opens the outer result, and a `return` or a second one takes the inner.
  if (isYieldStar(parent))
    return parent.parent.type === Syntax.ReturnStatement || isYieldStar(parent.parent);
  const next = nextCall(node);
  if (!next) return false;
  if (next.name === "andThen") return isIdentity(next.call.arguments[0]);
  return next.name === "flatten" || (KEEPS_VALUE.test(next.name) && isFlattened(next.call));
}

function isYieldStar(node: TSESTree.Node | undefined): node is TSESTree.YieldExpression {
  return node?.type === Syntax.YieldExpression && node.delegate;
}

function isIdentity(node: TSESTree.Node | undefined): boolean {
  if (node?.type !== Syntax.ArrowFunctionExpression) return false;
  const [parameter] = node.params;
  const { body } = node;
  return (
    parameter?.type === Syntax.Identifier &&
    body.type === Syntax.Identifier &&
    body.name === parameter.name
  );
}
