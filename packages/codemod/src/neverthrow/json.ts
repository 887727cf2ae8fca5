import ts from "typescript";
import { contains } from "../editing/syntax.js";
import { resultKindsOf } from "./symbols.js";

/** How far into a value to look, since a type may hold itself. */
const MAX_DEPTH = 3;

/** Whether a call writes a result as JSON, itself or inside a generic helper of the project's. */
export function writesResultAsJson(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const isResult = (type: ts.Type) => resultKindsOf(type).has("sync");
  return serialisedArguments(checker, call).some((node) => holds(checker, node, isResult));
}

/** The type says nothing of what the value is, so only the helper's caller knows. */
function isOpaque(type: ts.Type): boolean {
  const { Any, Instantiable, NonPrimitive, Unknown } = ts.TypeFlags;
  return (type.flags & (Any | Instantiable | NonPrimitive | Unknown)) !== 0;
}

function serialisedArguments(checker: ts.TypeChecker, call: ts.CallExpression): ts.Node[] {
  if (call.arguments.length === 0) return [];
  const callee = checker.getResolvedSignature(call)?.declaration;
  if (!callee || callee.getSourceFile().isDeclarationFile) {
    const name = ts.isPropertyAccessExpression(call.expression) ? call.expression.name.text : "";
    return /^(stringify|json|jsonp|send)$/.test(name) ? call.arguments.slice(0, 1) : [];
  }
  if (!serialisesOpaqueValue(checker, callee)) return [];
  // A parameter that is declared as a result is listed inside the helper instead.
  return call.arguments.filter((_, index) => {
    const parameter = callee.parameters[index] ?? callee.parameters.at(-1);
    return parameter && holds(checker, parameter, isOpaque);
  });
}

const serialisingHelpers = new WeakMap<ts.Node, boolean>();

function serialisesOpaqueValue(checker: ts.TypeChecker, helper: ts.Node): boolean {
  if (!serialisingHelpers.has(helper)) {
    // Set first, since a helper may call itself.
    serialisingHelpers.set(helper, false);
    const serialises = (node: ts.Node) =>
      ts.isCallExpression(node) &&
      serialisedArguments(checker, node).some((value) => holds(checker, value, isOpaque));
    serialisingHelpers.set(helper, contains(helper, serialises));
  }
  return serialisingHelpers.get(helper) === true;
}

/** Whether a value's type passes a test, or that of a part of it does. It does not look inside results. */
function holds(checker: ts.TypeChecker, node: ts.Node, test: (type: ts.Type) => boolean): boolean {
  const types = new Set<ts.Type>();
  const add = (type: ts.Type) => (type.isUnion() ? type.types : [type]).map((x) => types.add(x));
  const partsOf = (type: ts.Type): ts.Type[] => {
    const item = type.getNumberIndexType() ?? type.getStringIndexType();
    if (item) return [item];
    if (type.getProperty("then")) return [checker.getAwaitedType(type) ?? type];
    if (type.getProperty("toJSON") || !resultKindsOf(type).has(undefined)) return [];
    return type.getProperties().map((property) => checker.getTypeOfSymbol(property));
  };
  const type = checker.getTypeAtLocation(node);
  // A helper that is given a function, as a cache is, may write what it returns.
  [type, ...type.getCallSignatures().map((signature) => signature.getReturnType())].forEach(add);
  for (let depth = 0; depth < MAX_DEPTH; depth++) [...types].flatMap(partsOf).forEach(add);
  return [...types].some(test);
}
