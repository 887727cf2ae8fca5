import type ts from "typescript";
import type { Method } from "../config/methods.js";
import { codesOf, combinedCode, elementType, membersOf } from "./error-codes.js";
import { innerCodes, outcomesOf, returnTypesOf } from "./result-types.js";
import { receiverOf } from "./syntax.js";

/**
 * The codes that a method's own step can fail with. Those that it adds to the chain's type are not
 * all of them: a code that an earlier step has too shows only in the arguments.
 */
export function ownCodes(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  method: Method,
  before: readonly string[],
  after: readonly string[],
): string[] {
  const suspects = [
    ...(method.flattens ? innerCodes(checker, receiverOf(call) ?? call) : []),
    ...(method.plainCallback ? [] : call.arguments.flatMap((node) => resultCodes(checker, node))),
    ...(method.errorAt === undefined ? [] : errorArgumentCodes(checker, call, method.errorAt)),
  ];
  return after.filter((code) => !before.includes(code) || suspects.includes(code));
}

/** The codes in an argument such as `"NotFound"` or `["NotFound", "Gone"]`. */
export function listedCodes(checker: ts.TypeChecker, node: ts.Expression): string[] {
  const type = checker.getTypeAtLocation(node);
  return codesOf(checker, elementType(checker, type) ?? type);
}

/** The codes of a result, of what a callback returns, or of a list of checks. */
export function resultCodes(checker: ts.TypeChecker, node: ts.Expression): readonly string[] {
  const codesIn = (type: ts.Type) =>
    [type, ...returnTypesOf(type)].flatMap((result) => outcomesOf(checker, result)?.codes ?? []);
  const type = checker.getTypeAtLocation(node);
  const check = elementType(checker, type);
  return check ? [combinedCode(codesIn(check))] : codesIn(type);
}

function errorArgumentCodes(checker: ts.TypeChecker, call: ts.CallExpression, index: number) {
  const argument = call.arguments[index];
  // Where the argument is left out, the parameter's type has the default error.
  const parameter = checker.getResolvedSignature(call)?.parameters[index];
  const declared = parameter && checker.getTypeOfSymbol(parameter);
  // `tryMap` takes it as a rest parameter, whose type is a union of tuples.
  const [inRest] = (declared ? membersOf(declared) : [])
    .flatMap((list) => elementType(checker, list) ?? [])
    .flatMap(membersOf);
  const type = argument ? checker.getTypeAtLocation(argument) : (inRest ?? declared);
  if (!type) return [];
  const instances = membersOf(type)
    .flatMap((member) => member.getConstructSignatures())
    .map((signature) => signature.getReturnType());
  return [...membersOf(type), ...returnTypesOf(type), ...instances].flatMap((error) =>
    codesOf(checker, checker.getAwaitedType(error) ?? error),
  );
}
