import path from "node:path";
import type { Rule } from "eslint";
import { defineRule, type TypedFile } from "../define-rule.js";
import { methodCall, receiverKind, type MethodCall } from "../types/calls.js";
import { awaited, errorsOf, presentMembersOf, valuesOf } from "../types/kinds.js";

const TEST_FILE = /\.(test|spec|test-d)\.\w+$|(^|[\\/])(tests?|__tests__)[\\/]/;

export const noUnwrap: Rule.RuleModule = defineRule({
  type: "suggestion",
  description: "Disallow `unwrap` and `unwrapErr` outside tests",
  messages: {
    unwrap: "`{{name}}` can throw. Handle both cases, with `match` or a fallback.",
  },
  create(file, context) {
    // Relative, so that a project kept below a folder named "test" is not all tests.
    if (TEST_FILE.test(path.relative(context.cwd, context.filename))) return {};
    return {
      CallExpression(node) {
        const method = methodCall(node);
        if (method?.name !== "unwrap" && method?.name !== "unwrapErr") return;
        if (!canThrow(file, method)) return;
        context.report({ node: method.property, messageId: "unwrap", data: { name: method.name } });
      },
    };
  },
});

function canThrow(file: TypedFile, method: MethodCall): boolean {
  const kind = receiverKind(file, method);
  if (!kind) return false;
  const type = file.typeOf(method.receiver);
  if (kind === "option" || kind === "async-option") {
    return presentMembersOf(file, awaited(file, type)).some(
      (member) => !member.getProperty("value"),
    );
  }
  return (method.name === "unwrap" ? errorsOf : valuesOf)(file, type).length > 0;
}
