import { AST_NODE_TYPES as Syntax, ASTUtils, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../define-rule.js";
import { returnedExpressions } from "../syntax/functions.js";
import { isBuiltInMethod, methodCall } from "../types/calls.js";
import { declaredTypeAt } from "../types/destination.js";
import { awaited, errorsOf, mayBe, membersOf, returnTypesOf } from "../types/kinds.js";
import { holdsFailure } from "../types/lost-failure.js";
import { isBuiltIn } from "../types/origin.js";
import type { Handover } from "./handovers.js";
import type { PlaceKind } from "./place.js";
import { answersFailure, isGuarded, rollsBack } from "./precautions.js";

/** How far into a value to look for a result, since a type may hold itself. */
const MAX_DEPTH = 4;

/** A success is a mistake too where it is sent or ignored, and harmless where it is only kept. */
const IS_MISTAKEN: Record<PlaceKind, (file: TypedFile, type: ts.Type) => boolean> = {
  transaction: holdsFailure,
  task: (file, type) => errorsOf(file, type).length > 0,
  action: holdsResult,
  reply: holdsResult,
  route: isResult,
  next: isResult,
};

/**
 * The expressions by which a result gets to the place: the value that is sent, what a callback
 * returns, or the callback itself if it is written elsewhere.
 */
export function escapesOf(file: TypedFile, { kind, given }: Handover): TSESTree.Node[] {
  const isMistaken = (type: ts.Type) => IS_MISTAKEN[kind](file, type);
  if (kind === "next") return isMistaken(file.typeOf(given)) ? [given] : [];
  if (kind === "reply") {
    return [withoutStringify(file, given)].filter((node) => isMistaken(file.typeOf(node)));
  }
  const escapes = ASTUtils.isFunction(given)
    ? returnedExpressions(file, given).filter((node) => isMistaken(file.typeOf(node)))
    : [given].filter((node) => returnTypesOf(file, file.typeOf(node)).some(isMistaken));
  if (escapes.length === 0 || asksForResult(file, given)) return [];
  if (kind === "route") return answersFailure(file, given) ? [] : escapes;
  if (kind !== "transaction") return escapes;
  return rollsBack(file, given) ? [] : escapes.filter((node) => !isGuarded(file, given, node));
}

/** A parameter that is declared to take a result belongs to code that knows what to do with one. */
function asksForResult(file: TypedFile, callback: TSESTree.Node): boolean {
  const declared =
    callback.parent?.type === Syntax.CallExpression && declaredTypeAt(file, callback);
  return declared ? returnTypesOf(file, declared).some((type) => isResult(file, type)) : false;
}

function withoutStringify(file: TypedFile, node: TSESTree.Node): TSESTree.Node {
  const method = methodCall(node);
  const isStringify = method?.name === "stringify" && isBuiltInMethod(file, method);
  return (isStringify && method.call.arguments[0]) || node;
}

function isResult(file: TypedFile, type: ts.Type): boolean {
  return membersOf(file, awaited(file, type)).some((member) =>
    mayBe(file, awaited(file, member), "result"),
  );
}

function holdsResult(file: TypedFile, type: ts.Type): boolean {
  const seen = new Set<ts.Type>();
  let level = [type];
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    if (level.some((held) => isResult(file, held))) return true;
    level = level
      .flatMap((held) => membersOf(file, awaited(file, held)))
      .filter((member) => !seen.has(member) && seen.add(member))
      .flatMap((member) => sentPartsOf(file, member));
  }
  return false;
}

function sentPartsOf(file: TypedFile, type: ts.Type): ts.Type[] {
  const items = [type.getNumberIndexType(), type.getStringIndexType()].flatMap((x) => x ?? []);
  if (items.length > 0) return items;
  if (type.getProperty("toJSON") || isBuiltIn(file, type.getSymbol())) return [];
  const sent = type.getProperties().filter(isSent);
  return sent.map((property) => file.checker.getTypeOfSymbol(property));
}

/** No serialiser sends a class's getters, or members keyed by a symbol, which the compiler names `__@`. */
function isSent({ name, valueDeclaration: node }: ts.Symbol): boolean {
  return !name.startsWith("__@") && !(node && ts.isAccessor(node) && ts.isClassLike(node.parent));
}
