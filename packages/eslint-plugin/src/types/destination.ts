import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../define-rule.js";
import { functionReturning, outermost, type FunctionNode } from "../syntax/functions.js";
import { readsOfDeclaration, readsOfFunction } from "../syntax/variables.js";
import { signatureOf } from "./calls.js";
import { errorsOf, isOpen, returnTypesOf } from "./kinds.js";
import { isFromCore } from "./origin.js";

/**
 * The type that is written down for the place where a value goes. The checker's contextual type
 * will not do: inside a generic call it is inferred from the very value in question.
 */
export function declaredTypeAt(file: TypedFile, node: TSESTree.Node): ts.Type | undefined {
  const value = outermost(node);
  const fn = functionReturning(value);
  if (fn) return declaredReturnType(file, fn);
  const { parent } = value;
  switch (parent?.type) {
    case Syntax.VariableDeclarator:
      return parent.id.typeAnnotation && file.typeOf(parent.id.typeAnnotation.typeAnnotation);
    case Syntax.PropertyDefinition:
      return parent.typeAnnotation && file.typeOf(parent.typeAnnotation.typeAnnotation);
    case Syntax.TSAsExpression:
    case Syntax.TSSatisfiesExpression:
      return file.typeOf(parent.typeAnnotation);
    case Syntax.AssignmentExpression:
      return file.typeOf(parent.left);
    case Syntax.Property: {
      const holder = declaredTypeAt(file, parent.parent);
      const property = holder?.getProperty(file.source.getText(parent.key));
      return property && file.checker.getTypeOfSymbol(property);
    }
    case Syntax.CallExpression: {
      const index = parent.arguments.findIndex((argument) => argument === value);
      const parameter = signatureOf(file, parent)?.parameters[index]?.valueDeclaration;
      if (!parameter || !ts.isParameter(parameter)) return undefined;
      const type = file.checker.getTypeAtLocation(parameter);
      return parameter.dotDotDotToken ? type.getNumberIndexType() : type;
    }
    default:
      return undefined;
  }
}

export function declaredReturnType(file: TypedFile, fn: FunctionNode): ts.Type | undefined {
  if (fn.returnType) return file.typeOf(fn.returnType.typeAnnotation);
  const declared = declaredTypeAt(file, fn);
  return declared && returnTypesOf(file, declared)[0];
}

/** Whether the type is open, or is that of one of core's steps, which infer whatever they are given. */
export function admitsAnyError(file: TypedFile, declared: ts.Type): boolean {
  const isInferred = (member: ts.Type) =>
    member.flags & ts.TypeFlags.TypeParameter && isFromCore(member.getSymbol());
  return (
    isOpen(file, declared) || (declared.isUnion() ? declared.types : [declared]).some(isInferred)
  );
}

/** Whether a result of the declared type has room for this error. */
export function admitsError(file: TypedFile, declared: ts.Type, error: ts.Type): boolean {
  return (
    admitsAnyError(file, declared) ||
    errorsOf(file, declared).some(
      (room) => isOpen(file, room) || file.checker.isTypeAssignableTo(error, room),
    )
  );
}

/** Whether code in this file takes its type from the value's, and could break if that changed. */
export function isReliedOn(file: TypedFile, node: TSESTree.Node): boolean {
  const value = outermost(node);
  const fn = functionReturning(value);
  if (fn) return !fn.returnType && readsOfFunction(file, fn)?.length !== 0;
  const { parent } = value;
  switch (parent?.type) {
    case Syntax.ExpressionStatement:
    case Syntax.UnaryExpression:
      return false;
    case Syntax.VariableDeclarator:
      return !parent.id.typeAnnotation && readsOfDeclaration(file, parent)?.length !== 0;
    default:
      return true;
  }
}
