import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../define-rule.js";
import { readsOf, variableAt } from "../syntax/variables.js";
import {
  isBuiltInMethod,
  methodCall,
  receiverKind,
  signatureOf,
  type MethodCall,
} from "./calls.js";
import { awaited, errorsOf, isNullish, membersOf } from "./kinds.js";

/** Built-in methods that give back what a collection or an object already held. */
const REARRANGING = /^(pop|shift|splice|sort|reverse|fill|copyWithin|assign)$/;
/** Statics of `Promise` that only wait for their argument. */
const WAITING = /^(all|allSettled|any|race|resolve)$/;
/** Steps that leave a failure as it is and add none. */
const KEEPS_FAILURE = /^(map|tap|finally|withMetadata|withNote)$/;

/** Whether a failure goes unseen if nothing uses the value of this expression. */
export function losesFailure(file: TypedFile, node: TSESTree.Node): boolean {
  const loses = (part: TSESTree.Node | null) => part !== null && losesFailure(file, part);
  switch (node.type) {
    case Syntax.AwaitExpression:
    case Syntax.SpreadElement:
      return loses(node.argument);
    case Syntax.ChainExpression:
    case Syntax.TSAsExpression:
    case Syntax.TSNonNullExpression:
    case Syntax.TSSatisfiesExpression:
    case Syntax.TSTypeAssertion:
      return loses(node.expression);
    case Syntax.ArrayExpression:
      return node.elements.some(loses);
    case Syntax.SequenceExpression:
      return node.expressions.some(loses);
    case Syntax.ConditionalExpression:
      return loses(node.consequent) || loses(node.alternate);
    case Syntax.LogicalExpression:
      return loses(node.right) || (node.operator === "??" && loses(node.left));
    case Syntax.Identifier:
      return holdsFailure(file, file.typeOf(node)) && isOnlyHolder(file, node);
    case Syntax.YieldExpression:
      return node.delegate && holdsFailure(file, file.typeOf(node));
    case Syntax.TaggedTemplateExpression:
      return holdsFailure(file, file.typeOf(node));
    case Syntax.CallExpression:
      return holdsFailure(file, file.typeOf(node)) && callLosesFailure(file, node);
    default:
      return false;
  }
}

/** Whether a type is a result that can fail, or promises or arrays of such results. */
export function holdsFailure(file: TypedFile, type: ts.Type, seen = new Set<ts.Type>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  if (errorsOf(file, type).length > 0) return true;
  return membersOf(file, awaited(file, type))
    .flatMap((member) => contentsOf(file, member))
    .some((content) => holdsFailure(file, content, seen));
}

function contentsOf({ checker }: TypedFile, type: ts.Type): readonly ts.Type[] {
  const isContainer =
    checker.isArrayType(type) ||
    checker.isTupleType(type) ||
    type.getSymbol()?.name === "PromiseFulfilledResult";
  return isContainer ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

function callLosesFailure(file: TypedFile, call: TSESTree.CallExpression): boolean {
  if (isObserved(file, call) || returnsItsArgument(file, call)) return false;
  const method = methodCall(call);
  if (!method) return true;
  if (handsOnReceiver(file, method)) return losesFailure(file, method.receiver);
  if (!isBuiltInMethod(file, method)) return true;
  if (WAITING.test(method.name)) return call.arguments.some((item) => losesFailure(file, item));
  return !REARRANGING.test(method.name);
}

/** Calls whose outcome is their receiver's, which may be held elsewhere. */
function handsOnReceiver(file: TypedFile, method: MethodCall): boolean {
  const { call, name } = method;
  if (name === "tap") return receiverKind(file, method) !== undefined;
  if (!receiverKind(file, method) && !isBuiltInMethod(file, method)) return false;
  const [onValue] = call.arguments;
  if (name === "then") return !onValue || isNullish(file.typeOf(onValue));
  return name === "catch" || name === "finally";
}

/** Whether the chain has shown its failure to an observer, and cannot have failed since. */
function isObserved(file: TypedFile, node: TSESTree.Node): boolean {
  if (node.type === Syntax.AwaitExpression) return isObserved(file, node.argument);
  const method = methodCall(node);
  if (!method || !receiverKind(file, method)) return false;
  if (method.name === "tapErr") return true;
  const [observer] = method.call.arguments;
  if (method.name === "finally" && observer && takesArgument(file, observer)) return true;
  return KEEPS_FAILURE.test(method.name) && isObserved(file, method.receiver);
}

function takesArgument(file: TypedFile, callback: TSESTree.Node): boolean {
  const signatures = file.typeOf(callback).getCallSignatures();
  return signatures.some(({ parameters }) => parameters.length > 0);
}

/** A function such as `<R>(result: R) => R` is being passed a result, and makes none. */
function returnsItsArgument(file: TypedFile, call: TSESTree.CallExpression): boolean {
  const declaration = signatureOf(file, call)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return false;
  const returned = file.checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  if (!returned || !(returned.flags & ts.TypeFlags.TypeParameter)) return false;
  return declaration.parameters.some((item) => file.checker.getTypeAtLocation(item) === returned);
}

/** Whether a variable is all that holds a new result, and nothing but this reads it. */
function isOnlyHolder(file: TypedFile, identifier: TSESTree.Identifier): boolean {
  const variable = variableAt(file, identifier, identifier.name);
  const declarator = variable?.defs[0]?.node;
  if (!variable || declarator?.type !== Syntax.VariableDeclarator) return false;
  const { init, parent: declaration } = declarator;
  if (declaration.parent.type === Syntax.ExportNamedDeclaration) return false;
  const isDeclaredEarlier = init !== null && init.range[1] <= identifier.range[0];
  return isDeclaredEarlier && readsOf(variable).length === 1 && losesFailure(file, init);
}
