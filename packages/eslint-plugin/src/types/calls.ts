import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../define-rule.js";
import { isAlways, returnTypesOf, sharedKindOf, type Kind } from "./kinds.js";
import { isBuiltIn, isFromCore } from "./origin.js";

/** A call of the form `receiver.name(...)`. */
export interface MethodCall {
  readonly call: TSESTree.CallExpression;
  readonly receiver: TSESTree.Expression;
  readonly property: TSESTree.Identifier;
  readonly name: string;
}

export function methodCall(node: TSESTree.Node): MethodCall | undefined {
  if (node.type !== Syntax.CallExpression) return undefined;
  const { callee } = node;
  if (callee.type !== Syntax.MemberExpression || callee.computed) return undefined;
  const { object: receiver, property } = callee;
  if (property.type !== Syntax.Identifier) return undefined;
  return { call: node, receiver, property, name: property.name };
}

/** The next call of the chain: the one whose receiver is this node. */
export function nextCall(node: TSESTree.Node): MethodCall | undefined {
  const next = node.parent?.parent && methodCall(node.parent.parent);
  return next?.receiver === node ? next : undefined;
}

/** Whether the method is called on a result or an option, sync or async, and on which. */
export function receiverKind(file: TypedFile, { receiver }: MethodCall): Kind | undefined {
  const kind = sharedKindOf(file, file.typeOf(receiver));
  return kind === "promise" || kind === "domain-error" ? undefined : kind;
}

export function isBuiltInMethod(file: TypedFile, { property }: MethodCall): boolean {
  return isBuiltIn(file, file.checker.getSymbolAtLocation(file.tsNodeOf(property)));
}

export function signatureOf(
  file: TypedFile,
  call: TSESTree.CallExpression,
): ts.Signature | undefined {
  return file.checker.getResolvedSignature(file.tsNodeOf(call) as ts.CallExpression);
}

/** What a name stands for: its own symbol, then each that it is an import or an export of. */
export function symbolsBehind(file: TypedFile, name: TSESTree.Node): ts.Symbol[] {
  const { checker } = file;
  const symbols = new Set([checker.getSymbolAtLocation(file.tsNodeOf(name))]);
  // A Set visits what is added while it is iterated, and ends a circle of exports.
  for (const symbol of symbols) {
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    if (isAlias) symbols.add(checker.getImmediateAliasedSymbol(symbol));
  }
  return [...symbols].filter((symbol) => symbol !== undefined);
}

/**
 * The name that core exports the function being called by, whatever name it goes by here. For one
 * that was copied to a variable, only its type can tell.
 */
export function coreFunctionName(
  file: TypedFile,
  call: TSESTree.CallExpression,
): string | undefined {
  const { callee } = call;
  const name = callee.type === Syntax.MemberExpression ? callee.property : callee;
  return [...symbolsBehind(file, name), file.typeOf(callee).getSymbol()].find(isFromCore)?.name;
}

/** What a call of `fn` or `gen` makes from its generator. Other calls give `undefined`. */
export function generatorKind(file: TypedFile, call: TSESTree.CallExpression): Kind | undefined {
  const name = coreFunctionName(file, call);
  if (name !== "fn" && name !== "gen") return undefined;
  // The declared signature, because the call itself may not compile. Overloads all make one kind.
  const returned = file.typeOf(call.callee).getCallSignatures()[0]?.getReturnType();
  const [made] = returned && name === "fn" ? returnTypesOf(file, returned) : [returned];
  return (["result", "async-result", "option"] as const).find(
    (kind) => made && isAlways(file, made, kind),
  );
}

/** Whether this is the type of the guard that `rollbackOnErr` hands to its callback. */
export function isGuardType(type: ts.Type): boolean {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  return symbol?.name === "RollbackGuard" && isFromCore(symbol);
}
