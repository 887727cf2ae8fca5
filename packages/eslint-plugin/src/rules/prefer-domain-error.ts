import { AST_NODE_TYPES as Syntax, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import ts from "typescript";
import { defineRule, type TypedFile } from "../define-rule.js";
import { impliedErrorClass } from "../fixes/implied-error.js";
import { importAt } from "../fixes/imports.js";
import { suggestion } from "../fixes/suggestion.js";
import { coreFunctionName } from "../types/calls.js";
import { admitsAnyError, declaredTypeAt } from "../types/destination.js";
import { errorsOf, isOpen, membersOf, sharedKindOf } from "../types/kinds.js";
import { isBuiltIn } from "../types/origin.js";

export const preferDomainError: Rule.RuleModule = defineRule({
  type: "suggestion",
  description: "Require a `DomainError` rather than a string or a bare `Error` in `err`",
  hasSuggestions: true,
  messages: {
    implied: "{{what}} has no code or kind for callers to act on. Use `{{errorClass}}`.",
    untyped:
      "{{what}} has no code or kind for callers to act on. Use a built-in error, or declare one with `defineError`.",
    useBuiltIn: "Use `{{errorClass}}`.",
  },
  create: (file, context) => ({
    CallExpression(call) {
      const [node] = call.arguments;
      const makesFailure = /^err(Async)?$/.test(coreFunctionName(file, call) ?? "");
      if (!node || !makesFailure || isForwarded(file, node)) return;
      const what = untypedErrorName(file, file.typeOf(node));
      if (!what) return;

      const parts = constructorArguments(file, node);
      const errorClass = impliedErrorClass(textOf(parts[0]));
      if (!errorClass) return context.report({ node, messageId: "untyped", data: { what } });
      const fix = fits(file, call, errorClass) && construct(file, node, errorClass, parts);
      const suggest = suggestion("useBuiltIn", fix, { errorClass });
      context.report({ node, messageId: "implied", data: { what, errorClass }, suggest });
    },
  }),
});

/** `err(other.error)` hands on a failure that was made elsewhere. */
function isForwarded(file: TypedFile, node: TSESTree.Node): boolean {
  if (node.type !== Syntax.MemberExpression) return false;
  const isError = file.source.getText(node.property) === "error";
  return isError && sharedKindOf(file, file.typeOf(node.object)) === "result";
}

function untypedErrorName(file: TypedFile, type: ts.Type): string | undefined {
  // The caller of a generic function is the one who picks the error.
  if (type.flags & ts.TypeFlags.TypeParameter) return undefined;
  const members = membersOf(file, type);
  if (members.every(({ flags }) => flags & ts.TypeFlags.StringLike)) return "A string";
  return members.every((member) => isBareError(file, member)) ? "A bare `Error`" : undefined;
}

function isBareError(file: TypedFile, type: ts.Type): boolean {
  const symbol = type.getSymbol();
  return /^(Type|Range|Syntax)?Error$/.test(symbol?.name ?? "") && isBuiltIn(file, symbol);
}

/** The message and the options, which `Error` and the built-in errors take alike. */
function constructorArguments(file: TypedFile, node: TSESTree.Node): TSESTree.Node[] {
  if (node.type !== Syntax.NewExpression && node.type !== Syntax.CallExpression) return [node];
  return isBuiltIn(file, file.typeOf(node.callee).getSymbol()) ? node.arguments : [];
}

function textOf(node: TSESTree.Node | undefined): string {
  switch (node?.type) {
    case Syntax.Literal:
      return String(node.value);
    case Syntax.TemplateLiteral:
      return node.quasis.map(({ value }) => value.cooked).join(" ");
    case Syntax.BinaryExpression:
      return `${textOf(node.left)} ${textOf(node.right)}`;
    default:
      return "";
  }
}

function fits(file: TypedFile, call: TSESTree.CallExpression, errorClass: string): boolean {
  if (call.typeArguments) return false;
  const declared = declaredTypeAt(file, call);
  if (!declared || admitsAnyError(file, declared)) return true;
  const wide = ["Error", "DomainError", errorClass];
  return errorsOf(file, declared)
    .flatMap((error) => membersOf(file, error))
    .some((error) => isOpen(file, error) || wide.includes(error.getSymbol()?.name ?? ""));
}

function construct(
  file: TypedFile,
  node: TSESTree.Node,
  errorClass: string,
  parts: TSESTree.Node[],
): TSESLint.ReportFixFunction | undefined {
  const imports = importAt(file, node, [errorClass]);
  if (!imports) return undefined;
  const list = parts.map((part) => file.source.getText(part)).join(", ");
  const text = `new ${imports.names[errorClass]}(${list})`;
  return (fixer) => [...imports.add(fixer), fixer.replaceText(node, text)];
}
