import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../define-rule.js";
import { variableAt } from "../syntax/variables.js";
import { isNullish, membersOf } from "./kinds.js";

/** Whether a value may be `undefined` at run time, although its type here says otherwise. */
export function mayBeMissing(
  file: TypedFile,
  node: TSESTree.Node,
  seen = new Set<TSESTree.Node>(),
): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  const isMissing = (part: TSESTree.Node | null | undefined) =>
    !part || mayBeMissing(file, part, seen);
  switch (node.type) {
    case Syntax.TSAsExpression:
    case Syntax.TSNonNullExpression:
    case Syntax.TSTypeAssertion:
      return true;
    case Syntax.AwaitExpression:
      return isMissing(node.argument);
    case Syntax.ConditionalExpression:
      return isMissing(node.consequent) || isMissing(node.alternate);
    case Syntax.LogicalExpression:
    case Syntax.AssignmentExpression:
      return isMissing(node.right);
    case Syntax.MemberExpression:
      return node.computed || mayBeUnset(file, node.property);
    case Syntax.Identifier: {
      const variable = variableAt(file, node, node.name);
      if (!variable || mayBeUnset(file, node)) return true;
      const [definition] = variable.defs;
      if (definition?.node.type !== Syntax.VariableDeclarator) return false;
      const { id, init } = definition.node;
      if (id !== definition.name) return !init || !declaresMember(file, init, definition.name);
      const writes = variable.references.filter((use) => use.isWrite());
      const startsUnset = !writes.some((use) => use.init);
      return (
        (startsUnset && !definition.node.parent.declare) ||
        writes.some((use) => isMissing(use.writeExpr))
      );
    }
    default:
      return false;
  }
}

/** Destructuring an array or a record is an index too. */
function declaresMember(file: TypedFile, holder: TSESTree.Node, name: TSESTree.Node): boolean {
  const type = file.typeOf(holder);
  if (name.parent?.type !== Syntax.Property) return file.checker.isTupleType(type);
  return type.getProperty(file.source.getText(name.parent.key)) !== undefined;
}

/** By its declaration, since narrowing does not see what a callback has assigned in the meantime. */
function mayBeUnset(file: TypedFile, name: TSESTree.Node): boolean {
  const symbol = file.checker.getSymbolAtLocation(file.tsNodeOf(name));
  const declaration = symbol?.declarations?.[0];
  if (!symbol || !declaration || ts.isIndexSignatureDeclaration(declaration)) return true;
  if ("exclamationToken" in declaration && declaration.exclamationToken) return true;
  return membersOf(file, file.checker.getTypeOfSymbol(symbol)).some(isNullish);
}

/** Without `strictNullChecks`, `Result | undefined` is just `Result`. */
export function tracksAbsence({ checker }: TypedFile): boolean {
  return !checker.isTypeAssignableTo(checker.getNullType(), checker.getStringType());
}
