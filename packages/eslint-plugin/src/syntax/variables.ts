import {
  AST_NODE_TYPES as Syntax,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from "@typescript-eslint/utils";
import type { TypedFile } from "../define-rule.js";
import type { FunctionNode } from "./functions.js";

/** What a name means at a place in the file. */
export function variableAt(
  file: TypedFile,
  place: TSESTree.Node,
  name: string,
): TSESLint.Scope.Variable | undefined {
  return ASTUtils.findVariable(file.source.getScope(place), name) ?? undefined;
}

export function readsOf(variable: TSESLint.Scope.Variable): TSESTree.Node[] {
  return variable.references.filter((use) => use.isRead()).map((use) => use.identifier);
}

/** Where this file reads a declared name. It is `undefined` for a destructuring pattern. */
export function readsOfDeclaration(
  file: TypedFile,
  declaration: TSESTree.VariableDeclarator | TSESTree.FunctionDeclaration,
): TSESTree.Node[] | undefined {
  const variable = file.source
    .getDeclaredVariables(declaration)
    .find(({ identifiers }) => identifiers.some((identifier) => identifier === declaration.id));
  return variable && readsOf(variable);
}

/** Where this file uses a function. It is `undefined` for a method or a callback. */
export function readsOfFunction(file: TypedFile, fn: FunctionNode): TSESTree.Node[] | undefined {
  if (fn.type === Syntax.FunctionDeclaration) return readsOfDeclaration(file, fn);
  return fn.parent.type === Syntax.VariableDeclarator
    ? readsOfDeclaration(file, fn.parent)
    : undefined;
}

/** A name that can be declared here without clashing with another or hiding it. */
export function freeName(file: TypedFile, place: TSESTree.Node, stem: string): string {
  const { through } = file.source.getScope(place);
  for (let count = 1; ; count++) {
    const name = count === 1 ? stem : `${stem}${count}`;
    const isUsed = through.some(({ identifier }) => identifier.name === name);
    if (!isUsed && !variableAt(file, place, name)) return name;
  }
}
