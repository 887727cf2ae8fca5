import ts from "typescript";
import {
  callOf,
  contains,
  isPath,
  keepTypeArgument,
  standsAlone,
  type Invocation,
} from "../editing/syntax.js";
import { code, rewrite, type Conversion, type ManualFix } from "./conversion.js";
import { castToTypeArguments } from "./functions.js";
import { isOnlyAType, resultKindsOf } from "./symbols.js";

/** Converts the type arguments, `new` or `instanceof` around a name that core exports too. */
export function convertSharedName(
  conversion: Conversion,
  node: ts.Node,
  api: string,
): ManualFix | void {
  const { parent } = node;
  if (ts.isTypeReferenceNode(parent) || ts.isImportTypeNode(parent))
    return convertType(conversion, parent, api);
  if (ts.isNewExpression(parent) && parent.expression === node)
    return convertNew(conversion, parent, api);
  if (
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword &&
    parent.right === node
  ) {
    return convertInstanceof(conversion, parent, api);
  }
  const call = callOf(node);
  if (call) return convertCreation(conversion, call, api);
  if (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent)) {
    if (ts.isInterfaceDeclaration(parent.parent.parent))
      return convertType(conversion, parent, api);
    return {
      reason: `A class builds on ${api}, which is no class in Turnout.`,
      advice: "Write its methods as functions that take a result.",
    };
  }
  const isPrototype = ts.isPropertyAccessExpression(parent) && parent.name.text === "prototype";
  const isMatcher = api === "ResultAsync" && ts.isCallExpression(parent);
  if (isOnlyAType(api) || isPrototype || isMatcher) {
    return {
      reason: `${api} is used as a class, which it is not in Turnout.`,
      advice: "Test result.ok or Result.isResult(value). In a test, use toBeOk() and toBeErr().",
    };
  }
}

function convertType(
  conversion: Conversion,
  type: ts.NodeWithTypeArguments,
  api: string,
): ManualFix | void {
  const { typeArguments } = type;
  if (typeArguments?.length !== 2) return;
  const conditional = ts.findAncestor(type.parent, ts.isConditionalTypeNode);
  const isRead = (argument: ts.TypeNode) =>
    ts.isInferTypeNode(argument) &&
    conditional !== undefined &&
    mentions(conditional.trueType, argument.typeParameter.name.text);

  if (isOnlyAType(api)) {
    const kept = api === "Ok" ? 0 : 1;
    if (!isRead(typeArguments[1 - kept] as ts.TypeNode))
      return keepTypeArgument(conversion.edits, typeArguments, kept);
  } else {
    // Each half of core's union knows only its own side, so it would infer `unknown` for the other.
    const isDistributed =
      api === "Result" &&
      conditional?.extendsType === type &&
      isTypeParameter(conversion, conditional.checkType);
    if (!isDistributed || !typeArguments.some(isRead)) return;
    if (ts.isTypeReferenceNode(conditional.trueType) && !conditional.trueType.typeArguments) {
      const index = typeArguments.findIndex(isRead);
      const reader = conversion.names.of(index === 0 ? "ValueOf" : "ErrorOf", type);
      rewrite(conversion, typeArguments[index] as ts.Node, "unknown");
      return rewrite(
        conversion,
        conditional.trueType,
        `${reader}<${conditional.checkType.getText()}>`,
      );
    }
  }
  return {
    reason:
      "This infers one side of a result from the other, which Turnout's Ok and Err do not know.",
    advice: "Use ValueOf<R> and ErrorOf<R>.",
  };
}

function mentions(node: ts.Node, name: string): boolean {
  return contains(node, (each) => ts.isIdentifier(each) && each.text === name);
}

function isTypeParameter({ checker }: Conversion, node: ts.TypeNode): boolean {
  return checker.getTypeFromTypeNode(node).isTypeParameter();
}

/** `ok`, `err` and their async forms, whose type arguments name both sides in neverthrow. */
function convertCreation(conversion: Conversion, call: Invocation, api: string): void {
  const { edits } = conversion;
  const isFailure = /^err/i.test(api);
  if (isFailure && call.arguments?.length === 0) edits.open(call.end - ")".length, "undefined");
  if (call.typeArguments === undefined) return;
  const namesOtherSide = isFailure || call.typeArguments.length === 2;
  if (!api.endsWith("Async") || !namesOtherSide)
    return keepTypeArgument(edits, call.typeArguments, isFailure ? 1 : 0);
  castToTypeArguments(conversion, call, "AsyncResult", isFailure ? "unknown" : "never");
}

function convertNew(conversion: Conversion, creation: ts.NewExpression, api: string): void {
  if (api === "ResultAsync") castToTypeArguments(conversion, creation, "AsyncResult");
  else convertCreation(conversion, creation, api);
  const maker = api === "ResultAsync" ? "$AsyncResult.from" : `$${api.toLowerCase()}`;
  conversion.replaced.add(creation.expression);
  conversion.edits.replaceRange(
    creation.getStart(),
    creation.expression.end,
    code(conversion, creation, maker),
  );
}

function convertInstanceof(
  conversion: Conversion,
  test: ts.BinaryExpression,
  api: string,
): ManualFix | void {
  const { checker, edits, replaced } = conversion;
  const { left, right } = test;
  const kinds = resultKindsOf(checker.getTypeAtLocation(left));
  const isResult = () => code(conversion, test, "$Result.isResult(");
  const write = (opening: string, closing: string) => {
    replaced.add(right);
    edits.open(left.getStart(), opening);
    edits.replaceRange(left.end, test.end, closing);
  };

  if (api === "ResultAsync") {
    if (!kinds.has(undefined)) return write(`!${isResult()}`, ")");
    const reason = "Turnout has no class to tell an async result by.";
    return { reason, advice: "Await the value, and test it with Result.isResult." };
  }
  const isPlain = ts.isLeftHandSideExpression(left);
  if (kinds.size === 1 && kinds.has("sync"))
    return write(isPlain ? "" : "(", `${isPlain ? "" : ")"}.is${api}()`);
  if (!isPath(left)) {
    const advice = `Put it in a variable, and write Result.isResult(value) && value.is${api}().`;
    return { reason: "The test would have to evaluate its operand twice.", advice };
  }
  const [open, close] = standsAlone(test) ? ["", ""] : ["(", ")"];
  write(open + isResult(), `) && ${left.getText()}.is${api}()${close}`);
}
