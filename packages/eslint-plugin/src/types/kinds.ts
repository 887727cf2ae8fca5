import ts from "typescript";
import type { TypedFile } from "../define-rule.js";
import { isBuiltIn, isFromCore } from "./origin.js";

export type Kind =
  "result" | "async-result" | "option" | "async-option" | "domain-error" | "promise";

const CORE_KINDS = new Map<string, Kind>([
  ["Ok", "result"],
  ["Err", "result"],
  ["AsyncResult", "async-result"],
  ["Some", "option"],
  ["None", "option"],
  ["AsyncOption", "async-option"],
  ["DomainError", "domain-error"],
]);

const ASYNC_KINDS = ["promise", "async-result", "async-option"] as const;

/** What a value of this type can be: the members of a union, or of a type parameter's constraint. */
export function membersOf(file: TypedFile, type: ts.Type): ts.Type[] {
  const constraint = file.checker.getBaseConstraintOfType(type) ?? type;
  return constraint.isUnion() ? constraint.types : [constraint];
}

/** The same, without `null` and `undefined`. */
export function presentMembersOf(file: TypedFile, type: ts.Type): ts.Type[] {
  return membersOf(file, type).filter((member) => !isNullish(member));
}

export function isNullish(member: ts.Type): boolean {
  return (member.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void)) !== 0;
}

/** The kind of one member of a union. Subtypes and intersections count. */
export function kindOf(file: TypedFile, member: ts.Type): Kind | undefined {
  const symbol = member.getSymbol();
  const name = symbol?.name ?? "";
  if (CORE_KINDS.has(name) && isFromCore(symbol)) return CORE_KINDS.get(name);
  if ((name === "Promise" || name === "PromiseLike") && isBuiltIn(file, symbol)) return "promise";
  return supertypesOf(member)
    .map((supertype) => kindOf(file, supertype))
    .find((kind) => kind !== undefined);
}

function supertypesOf(type: ts.Type): ts.Type[] {
  if (type.isIntersection()) return type.types;
  return ((type as Partial<ts.TypeReference>).target ?? type).getBaseTypes() ?? [];
}

/** The kind that every member shares, leaving `null` and `undefined` aside. */
export function sharedKindOf(file: TypedFile, type: ts.Type): Kind | undefined {
  const [kind, ...others] = presentMembersOf(file, type).map((member) => kindOf(file, member));
  return others.every((other) => other === kind) ? kind : undefined;
}

export function isAlways(file: TypedFile, type: ts.Type, kind: Kind): boolean {
  return membersOf(file, type).every((member) => kindOf(file, member) === kind);
}

export function mayBe(file: TypedFile, type: ts.Type, kind: Kind): boolean {
  return membersOf(file, type).some((member) => kindOf(file, member) === kind);
}

/** Other thenables, such as a Fastify reply or a query builder, are values in their own right. */
export function mayBeAsync(file: TypedFile, type: ts.Type): boolean {
  return ASYNC_KINDS.some((kind) => mayBe(file, type, kind));
}

export function awaited(file: TypedFile, type: ts.Type): ts.Type {
  const constraint = file.checker.getBaseConstraintOfType(type) ?? type;
  return file.checker.getAwaitedType(constraint) ?? constraint;
}

/** What the successes and the present options among a type's members hold, once awaited. */
export function valuesOf(file: TypedFile, type: ts.Type): ts.Type[] {
  return payloadsOf(file, type, "value");
}

/** The errors that a result, sync or async, can hold. There are none if it cannot fail. */
export function errorsOf(file: TypedFile, type: ts.Type): ts.Type[] {
  return payloadsOf(file, type, "error");
}

function payloadsOf(file: TypedFile, type: ts.Type, name: "value" | "error"): ts.Type[] {
  return membersOf(file, awaited(file, type))
    .filter((member) => kindOf(file, member) === "result" || kindOf(file, member) === "option")
    .flatMap((member) => member.getProperty(name) ?? [])
    .map((property) => file.checker.getTypeOfSymbol(property))
    .filter((payload) => !(payload.flags & ts.TypeFlags.Never));
}

/** What a function of this type returns. With overloads that is not known, and the list is empty. */
export function returnTypesOf(file: TypedFile, type: ts.Type): ts.Type[] {
  return membersOf(file, type).flatMap((member) => {
    const [signature, overload] = member.getCallSignatures();
    return signature && !overload ? [signature.getReturnType()] : [];
  });
}

/** Whether a type takes any value at all. */
export function isOpen(file: TypedFile, type: ts.Type): boolean {
  const open = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter;
  return membersOf(file, type).some((member) => member.flags & open);
}
