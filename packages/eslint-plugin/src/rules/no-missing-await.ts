import { AST_NODE_TYPES as Syntax, ASTUtils, type TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import type ts from "typescript";
import { defineRule, type TypedFile } from "../define-rule.js";
import { canAwait, replaceWithAwait } from "../fixes/expressions.js";
import { suggestion } from "../fixes/suggestion.js";
import { awaited, kindOf, mayBe, mayBeAsync, presentMembersOf } from "../types/kinds.js";
import { isBuiltIn } from "../types/origin.js";

/** Built-in functions that turn their first argument into text, by the name of their type. */
const PRINTERS = new Set(["stringify", "StringConstructor"]);

export const noMissingAwait: Rule.RuleModule = defineRule({
  type: "problem",
  description: "Disallow using an async result or option as if it had already arrived",
  hasSuggestions: true,
  messages: {
    missing: "This {{what}} is used without `await`. Await it first.",
    addAwait: "Add `await`.",
  },
  create(file, context) {
    const pendingMembers = (node: TSESTree.Node) =>
      presentMembersOf(file, file.typeOf(node)).filter((member) => isPending(file, member));

    function report(node: TSESTree.Node) {
      const fix = canAwait(file, node) && replaceWithAwait(file, node);
      const what = mayBe(file, awaited(file, file.typeOf(node)), "result") ? "result" : "option";
      const suggest = suggestion("addAwait", fix);
      context.report({ node, messageId: "missing", data: { what }, suggest });
    }

    function checkWhole(node: TSESTree.Node) {
      if (pendingMembers(node).length > 0) report(node);
    }

    function checkRead(node: TSESTree.Node, names: (string | null)[]) {
      const isEarly = (member: ts.Type) =>
        names.some((name) => name !== null && appearsOnArrival(file, member, name));
      if (pendingMembers(node).some(isEarly)) report(node);
    }

    return {
      MemberExpression: (node) => checkRead(node.object, [ASTUtils.getPropertyName(node)]),
      VariableDeclarator({ id, init }) {
        if (id.type !== Syntax.ObjectPattern || !init) return;
        const properties = id.properties.filter((item) => item.type === Syntax.Property);
        const names = properties.map((property) => ASTUtils.getPropertyName(property));
        checkRead(init, names);
      },
      "ObjectExpression > SpreadElement": (node: TSESTree.SpreadElement) =>
        checkWhole(node.argument),
      TemplateLiteral(node) {
        if (node.parent.type === Syntax.TaggedTemplateExpression) return;
        node.expressions.forEach(checkWhole);
      },
      BinaryExpression({ operator, left, right }) {
        if (operator === "+") [left, right].forEach(checkWhole);
        // On a union, `"ok" in x` is how to tell a result from an async one.
        const isAllPending = () =>
          presentMembersOf(file, file.typeOf(right)).every((member) => isPending(file, member));
        if (operator === "in" && isAllPending()) {
          checkRead(right, [ASTUtils.getStringIfConstant(left)]);
        }
      },
      CallExpression({ callee, arguments: [first] }) {
        const symbol = file.typeOf(callee).getSymbol();
        if (first && PRINTERS.has(symbol?.name ?? "") && isBuiltIn(file, symbol)) checkWhole(first);
      },
      YieldExpression({ delegate, argument }) {
        if (!delegate || !argument) return;
        const isPromise = (member: ts.Type) => kindOf(file, member) === "promise";
        if (pendingMembers(argument).some(isPromise)) report(argument);
      },
    };
  },
});

function isPending(file: TypedFile, member: ts.Type): boolean {
  if (!mayBeAsync(file, member)) return false;
  const arrived = presentMembersOf(file, awaited(file, member));
  const isOutcome = (type: ts.Type) => /^(result|option)$/.test(kindOf(file, type) ?? "");
  return arrived.length > 0 && arrived.every(isOutcome);
}

function appearsOnArrival(file: TypedFile, pending: ts.Type, name: string): boolean {
  if (pending.getProperty(name)) return false;
  return presentMembersOf(file, awaited(file, pending)).some((type) => type.getProperty(name));
}
