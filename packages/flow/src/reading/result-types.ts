import ts from "typescript";
import { errorAt } from "../flow-error.js";
import { codesOf, membersOf, propertyType, sortedCodes } from "./error-codes.js";
import { textOf } from "./labels.js";
import { receiverOf, returnedExpressions, unwrap, type FunctionWithBody } from "./syntax.js";

/** What the type of a result says about how it can turn out. */
export interface Outcomes {
  readonly canSucceed: boolean;
  readonly codes: readonly string[];
}

/**
 * Reads a result, an async result or a promise of a result; anything else gives `undefined`.
 * It goes by shape, so that the results of any library are recognised.
 */
export function outcomesOf(checker: ts.TypeChecker, type: ts.Type): Outcomes | undefined {
  const cases = casesOf(checker, type);
  if (cases.length === 0) return undefined;
  const errors = contents(checker, cases, "error");
  const codes = sortedCodes(errors.flatMap((error) => codesOf(checker, error)));
  return { canSucceed: contents(checker, cases, "value").length > 0 || codes.length === 0, codes };
}

function casesOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return membersOf(type)
    .map((member) => checker.getBaseConstraintOfType(member) ?? member)
    .flatMap((member) => membersOf(checker.getAwaitedType(member) ?? member))
    .filter((member) => member.getProperty("isOk") && member.getProperty("isErr"));
}

function contents(checker: ts.TypeChecker, cases: ts.Type[], name: "value" | "error"): ts.Type[] {
  return cases.flatMap((member) => propertyType(checker, member, name) ?? []).flatMap(membersOf);
}

export function outcomesAt(checker: ts.TypeChecker, node: ts.Node): Outcomes | undefined {
  return outcomesOf(checker, checker.getTypeAtLocation(node));
}

/** The codes of the result that is this result's value. */
export function innerCodes(checker: ts.TypeChecker, node: ts.Node): string[] {
  const values = contents(checker, casesOf(checker, checker.getTypeAtLocation(node)), "value");
  return values.flatMap((value) => outcomesOf(checker, value)?.codes ?? []);
}

export function returnTypesOf(type: ts.Type): ts.Type[] {
  return membersOf(type)
    .flatMap((member) => member.getCallSignatures())
    .map((signature) => signature.getReturnType());
}

/** The result that a call is a method of, if it is one. */
export function resultBefore(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
): ts.Expression | undefined {
  const receiver = receiverOf(call);
  return receiver && outcomesAt(checker, receiver) && receiver;
}

/** A type that the checker failed to find would silently drop failure edges from the diagram. */
export function expectResolved(checker: ts.TypeChecker, node: ts.Expression): void {
  const type = checker.getTypeAtLocation(node);
  const isUnresolved = (type: ts.Type) =>
    (type.flags & ts.TypeFlags.Any) !== 0 && type !== checker.getAnyType();
  const results = [type, ...returnTypesOf(type)];
  const errors = results.flatMap((result) => contents(checker, casesOf(checker, result), "error"));
  if (![...results, ...errors].some(isUnresolved)) return;
  throw errorAt(
    node,
    `The type of ${textOf(node)} cannot be resolved, so its errors are unknown. ` +
      "Install and build what it imports, and fix what tsc reports.",
  );
}

/** Goes by what is returned, not by the signature, so that it holds for generators too. */
export function returnsResult(checker: ts.TypeChecker, callback: FunctionWithBody): boolean {
  return returnedExpressions(callback).some(
    (returned) => outcomesAt(checker, returned) ?? outcomesAt(checker, unwrap(returned)),
  );
}
