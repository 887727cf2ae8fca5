import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import type { TypedFile } from "../define-rule.js";
import { variableAt } from "../syntax/variables.js";

/** Whether a file or a function's body opens with React's `"use server"`. */
export function isServerCode({ body }: TSESTree.Program | TSESTree.BlockStatement): boolean {
  return body.some((node) => "directive" in node && node.directive === "use server");
}

/** What a file exports: each as it is written out, or by its name if it is written elsewhere. */
export function exportedActions(file: TypedFile, program: TSESTree.Program): TSESTree.Node[] {
  const written = (node: TSESTree.Node): TSESTree.Node[] => {
    if (node.type === Syntax.VariableDeclaration) return node.declarations.flatMap(written);
    if (node.type === Syntax.VariableDeclarator) return node.init ? [node.init] : [];
    if (node.type !== Syntax.Identifier) return [node];
    const definition = variableAt(file, node, node.name)?.defs.at(-1)?.node;
    const isHere =
      definition?.type === Syntax.FunctionDeclaration ||
      (definition?.type === Syntax.VariableDeclarator && definition.id.type === Syntax.Identifier);
    return isHere ? written(definition) : [node];
  };
  const exported = program.body.flatMap((node): TSESTree.Node[] => {
    if (node.type === Syntax.ExportDefaultDeclaration) return [node.declaration];
    if (node.type !== Syntax.ExportNamedDeclaration || node.exportKind === "type") return [];
    return node.declaration ? [node.declaration] : node.specifiers.map(({ local }) => local);
  });
  const isType = ({ type }: TSESTree.Node) => /^TS\w*Declar/.test(type);
  return [...new Set(exported.filter((node) => !isType(node)).flatMap(written))];
}
