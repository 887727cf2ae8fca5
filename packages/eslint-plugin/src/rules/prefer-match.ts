import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import { defineRule, type TypedFile } from "../define-rule.js";
import { nodesWithin } from "../syntax/functions.js";
import { methodCall } from "../types/calls.js";
import { isAlways } from "../types/kinds.js";

type Branching = TSESTree.IfStatement | TSESTree.ConditionalExpression;

/** What would lose its meaning inside one of `match`'s handlers. */
const TIED_TO_FUNCTION = new Set([
  Syntax.AwaitExpression,
  Syntax.YieldExpression,
  Syntax.BreakStatement,
  Syntax.ContinueStatement,
]);

export const preferMatch: Rule.RuleModule = defineRule({
  type: "suggestion",
  description: "Prefer `match` to a branch that reads both the value and the error",
  messages: { preferMatch: "Both cases are handled here. Use `match({ ok, err })`." },
  create: (file, context) => ({
    "IfStatement, ConditionalExpression"({ test, consequent, alternate }: Branching) {
      const result = testedResult(file, test);
      if (!result || !alternate || alternate.type === Syntax.IfStatement) return;
      const nodes = [consequent, alternate].flatMap((branch) => nodesWithin(file, branch));
      const reads = (name: string) => nodes.some((node) => isRead(file, node, result, name));
      if (!reads("value") || !reads("error")) return;
      if (nodes.some(({ type }) => TIED_TO_FUNCTION.has(type))) return;
      const returns = nodes.some(({ type }) => type === Syntax.ReturnStatement);
      if (returns && !(leaves(consequent) && leaves(alternate))) return;
      context.report({ node: test, messageId: "preferMatch" });
    },
  }),
});

function testedResult(file: TypedFile, test: TSESTree.Node): TSESTree.Node | undefined {
  if (test.type === Syntax.UnaryExpression && test.operator === "!") {
    return testedResult(file, test.argument);
  }
  const member = methodCall(test)?.call.callee ?? test;
  if (member.type !== Syntax.MemberExpression) return undefined;
  const asksCase = /^(ok|isOk|isErr)$/.test(file.source.getText(member.property));
  const { object } = member;
  return asksCase && isAlways(file, file.typeOf(object), "result") ? object : undefined;
}

function isRead(file: TypedFile, node: TSESTree.Node, result: TSESTree.Node, name: string) {
  const { source } = file;
  return (
    node.type === Syntax.MemberExpression &&
    source.getText(node.property) === name &&
    source.getText(node.object) === source.getText(result)
  );
}

function leaves(branch: TSESTree.Node): boolean {
  const last = branch.type === Syntax.BlockStatement ? branch.body.at(-1) : branch;
  return last?.type === Syntax.ReturnStatement || last?.type === Syntax.ThrowStatement;
}
