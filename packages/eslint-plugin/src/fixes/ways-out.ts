import {
  AST_NODE_TYPES as Syntax,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../define-rule.js";
import type { Call, Handover } from "../places/handovers.js";
import type { PlaceKind } from "../places/place.js";
import { functionReturning, nodesWithin } from "../syntax/functions.js";
import { freeName, variableAt } from "../syntax/variables.js";
import { isGuardType } from "../types/calls.js";
import { declaredTypeAt } from "../types/destination.js";
import { awaited, isAlways, isOpen, mayBeAsync } from "../types/kinds.js";
import { CORE } from "../types/origin.js";
import { canAwait, operandText } from "./expressions.js";
import { importAt } from "./imports.js";

type Fix = (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix[];

type WayOut = (file: TypedFile, handover: Handover, escapes: TSESTree.Node[]) => Fix | undefined;

/** An expression that is always a result, sync or async. */
interface Outcome {
  readonly text: string;
  /** The same text, ready to take a dot. */
  readonly operand: string;
  readonly type: ts.Type;
  readonly canAwait: boolean;
}

/** For each kind of place, the rewrite that makes a failure stay one, if a correct one is known. */
export const WAYS_OUT: Record<PlaceKind, WayOut> = {
  transaction: useRollbackOnErr,
  task: (file, handover, escapes) =>
    rewriteEscapes(file, handover, escapes, ({ operand, type }) =>
      isAlways(file, type, "result") || isAlways(file, type, "async-result")
        ? `${operand}.unwrapOrThrow()`
        : isAlways(file, type, "promise") && `${operand}.then((result) => result.unwrapOrThrow())`,
    ),
  action: useToPlain,
  reply: useToPlain,
  route: useHandle,
  next: () => undefined,
};

function useToPlain(
  file: TypedFile,
  handover: Handover,
  escapes: TSESTree.Node[],
): Fix | undefined {
  const imports = importAt(file, handover.given, ["toPlain"], `${CORE}/http`);
  if (!imports) return undefined;
  const { toPlain } = imports.names;
  const rewrite = rewriteEscapes(file, handover, escapes, ({ text, operand, type, canAwait }) => {
    if (!mayBeAsync(file, type)) return `${toPlain}(${text})`;
    if (canAwait) return `${toPlain}(await ${operand})`;
    const isThenable = isAlways(file, type, "promise") || isAlways(file, type, "async-result");
    return handover.kind === "action" && isThenable && `${operand}.then(${toPlain})`;
  });
  return rewrite && both(imports.add, rewrite);
}

function useRollbackOnErr(
  file: TypedFile,
  handover: Handover,
  escapes: TSESTree.Node[],
): Fix | undefined {
  const { call, given } = handover;
  const guardWith = (guard: string) =>
    rewriteEscapes(file, handover, escapes, ({ text }) => `${guard}(${text})`);
  const existing = variableAt(file, given, "guard")?.identifiers[0];
  if (existing && isGuardType(file.typeOf(existing))) return guardWith("guard");

  const imports = call && canWrap(file, call) && importAt(file, call, ["rollbackOnErr"]);
  const guard = freeName(file, escapes[0] ?? given, "guard");
  const rewrite = guardWith(guard);
  if (!imports || !rewrite) return undefined;
  const opening = `${imports.names.rollbackOnErr}((${guard}) => `;
  return both(imports.add, both(rewrite, surround(call, opening)));
}

/** The call moves into a sync function, and an `AsyncResult` takes the place of its promise. */
function canWrap(file: TypedFile, call: Call): boolean {
  const pauses = ({ type }: TSESTree.Node) =>
    type === Syntax.AwaitExpression || type === Syntax.YieldExpression;
  const type = file.typeOf(call);
  if (nodesWithin(file, call).some(pauses) || !isOutcome(file, type)) return false;
  const isSettled = call.parent.type === Syntax.AwaitExpression || functionReturning(call)?.async;
  if (isSettled || !mayBeAsync(file, type)) return true;
  const declared = declaredTypeAt(file, call);
  return call.parent.type !== Syntax.MemberExpression && (!declared || isOpen(file, declared));
}

/** `handle` passes no response and no `next`, and wants a result on every path. */
function useHandle(file: TypedFile, { call, given }: Handover): Fix | undefined {
  const [signature] = file.typeOf(given).getCallSignatures();
  const fits =
    signature && signature.parameters.length <= 1 && isOutcome(file, signature.getReturnType());
  const imports = call && fits && importAt(file, given, ["handle"], "@turnout/express");
  return imports ? both(imports.add, surround(given, `${imports.names.handle}(`)) : undefined;
}

/** Rewrites every result that escapes, or none. A callback's name gets a function around it. */
function rewriteEscapes(
  file: TypedFile,
  { kind, given }: Handover,
  escapes: TSESTree.Node[],
  rewrite: (outcome: Outcome) => string | false,
): Fix | undefined {
  const isInline = ASTUtils.isFunction(given);
  // A written type would have to change too, but for a guard, which hands on what it is given.
  if (isInline && given.returnType && kind !== "transaction") return undefined;

  const texts = escapes.map((node) => {
    if (!isInline && kind !== "reply") return rewriteReference(file, node, rewrite);
    const type = file.typeOf(node);
    const operand = operandText(file, node);
    const text = node.type === Syntax.SequenceExpression ? operand : file.source.getText(node);
    return (
      isOutcome(file, type) && rewrite({ text, operand, type, canAwait: canAwait(file, node) })
    );
  });
  if (!texts.every((text) => text !== false)) return undefined;
  return (fixer) => escapes.map((node, index) => fixer.replaceText(node, texts[index] ?? ""));
}

function rewriteReference(
  file: TypedFile,
  node: TSESTree.Node,
  rewrite: (outcome: Outcome) => string | false,
): string | false {
  const { parent } = node;
  const isName = node.type === Syntax.Identifier || node.type === Syntax.MemberExpression;
  const isPassed = /^(CallExpression|NewExpression|Property)$/.test(parent?.type ?? "");
  const [signature, overload] = file.typeOf(node).getCallSignatures();
  if (!isName || !isPassed || !signature || overload) return false;

  const declared = signature.parameters.map(({ valueDeclaration }) => valueDeclaration);
  const parameters = declared.filter((item) => item !== undefined && ts.isParameter(item));
  if (parameters.some(({ dotDotDotToken }) => dotDotDotToken)) return false;
  const names = parameters.map(({ name }, index) =>
    freeName(file, node, ts.isIdentifier(name) ? name.text : `argument${index + 1}`),
  );
  const written = file.source.getText(node);
  const text = `${written}(${names.join(", ")})`;
  const type = signature.getReturnType();
  const body = isOutcome(file, type) && rewrite({ text, operand: text, type, canAwait: false });
  const key = parent?.type === Syntax.Property && parent.shorthand ? `${written}: ` : "";
  return body && `${key}(${names.join(", ")}) => ${body}`;
}

function isOutcome(file: TypedFile, type: ts.Type): boolean {
  return isAlways(file, awaited(file, type), "result");
}

const surround =
  (node: TSESTree.Node, opening: string): Fix =>
  (fixer) => [fixer.insertTextBefore(node, opening), fixer.insertTextAfter(node, ")")];

const both =
  (first: Fix, second: Fix): Fix =>
  (fixer) => [...first(fixer), ...second(fixer)];
