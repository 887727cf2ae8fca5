import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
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

/** Whether the method is called on a result, an async result or an option, and on which. */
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

/** The name that core gives the function being called, whatever name it goes by here. */
export function coreFunctionName(
  file: TypedFile,
  call: TSESTree.CallExpression,
): string | undefined {
  const symbol = file.typeOf(call.callee).getSymbol();
  return isFromCore(symbol) ? symbol.name : undefined;
}

/** What a call of `fn` or `gen` makes from its generator. Other calls give `undefined`. */
export function generatorKind(file: TypedFile, call: TSESTree.CallExpression): Kind | undefined {
  const name = coreFunctionName(file, call);
  if (name !== "fn" && name !== "gen") return undefined;
  // The declared signature, because the call itself may not compile.
  const [returned] = returnTypesOf(file, file.typeOf(call.callee));
  const [made] = returned && name === "fn" ? returnTypesOf(file, returned) : [returned];
  return (["result", "async-result", "option"] as const).find(
    (kind) => made && isAlways(file, made, kind),
  );
}
