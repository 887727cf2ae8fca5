import type { TSESLint } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import type ts from "typescript";
import { defineRule } from "../define-rule.js";
import { suggestion } from "../fixes/suggestion.js";
import { methodCall, nextCall, receiverKind } from "../types/calls.js";
import { admitsError, declaredTypeAt, isReliedOn } from "../types/destination.js";
import { errorsOf, isAlways, mayBe, valuesOf } from "../types/kinds.js";

export const noNestedResult: Rule.RuleModule = defineRule({
  type: "problem",
  description: "Disallow a `map` callback that returns a result",
  fixable: "code",
  hasSuggestions: true,
  messages: {
    result:
      "This callback returns a result, so `map` hides its failure inside a success. Use `andThen`.",
    option: "This callback returns an option, so `map` hides `none` inside `some`. Use `andThen`.",
    useAndThen: "Use `andThen`.",
  },
  create: (file, context) => ({
    CallExpression(node) {
      const method = methodCall(node);
      const receiver = method?.name === "map" && receiverKind(file, method);
      if (!receiver) return;
      const kind = receiver === "option" ? "option" : "result";
      const nests = (type: ts.Type) => valuesOf(file, type).some((held) => mayBe(file, held, kind));
      if (!nests(file.typeOf(node))) return;

      const declared = declaredTypeAt(file, node);
      const isMeant =
        node.typeArguments ?? (nextCall(node)?.name === "flatten" || (declared && nests(declared)));
      if (isMeant) return;

      const inner = valuesOf(file, file.typeOf(node));
      const errors = inner.flatMap((type) => errorsOf(file, type));
      const compiles =
        inner.every((type) => isAlways(file, type, kind)) &&
        (!declared || errors.every((error) => admitsError(file, declared, error)));
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        fixer.replaceText(method.property, "andThen");
      const isSafe = compiles && !isReliedOn(file, node);
      context.report({
        node: method.property,
        messageId: kind,
        ...(isSafe ? { fix } : { suggest: suggestion("useAndThen", compiles && fix) }),
      });
    },
  }),
});
