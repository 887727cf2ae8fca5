import ts from "typescript";
import {
  addMember,
  contains,
  isAsync,
  isInlineFunction,
  returnedExpressions,
} from "../editing/syntax.js";
import type { Conversion } from "./conversion.js";
import { resultKindsOf } from "./symbols.js";

/** `andTee` and `orTee` swallow what their callback throws, and `tap` and `tapErr` do not. */
export function reportSwallowedThrow(
  { report }: Conversion,
  at: ts.Node,
  callback?: ts.Node,
): void {
  if (callback && !mayThrow(callback)) return;
  report(at, {
    reason: "andTee and orTee swallow an exception from their callback. tap and tapErr do not.",
    advice: "If the callback can throw and the chain has to go on, catch the exception inside it.",
  });
}

function mayThrow(callback: ts.Node): boolean {
  const isConsole = (node: ts.Node) => /^console\.\w+$/.test(node.getText());
  const isRisky = (node: ts.Node) =>
    ts.isCallLikeExpression(node)
      ? !ts.isCallExpression(node) || !isConsole(node.expression)
      : ts.isThrowStatement(node) || ts.isAwaitExpression(node);
  return isInlineFunction(callback) ? contains(callback, isRisky) : !isConsole(callback);
}

/**
 * Makes a callback of `tap` say that it ignores a result or a promise, as the lint rules ask. An
 * async chain still waits for it.
 */
export function discardReturn(
  conversion: Conversion,
  callback: ts.Expression,
  waits: boolean,
): void {
  const { checker, edits, names } = conversion;
  /** The text to put around an operand of this type. */
  const discardOf = (type: ts.Type): readonly [string, string] | undefined => {
    const members = type.isUnion() ? type.types : [type];
    const promises = members.filter((member) => member.getProperty("then")).length;
    const isResult = resultKindsOf(checker.getAwaitedType(type) ?? type).has("sync");
    if (promises > 0 && !waits) return ["void ", ""];
    if (!isResult) return undefined;
    if (promises === 0) return ["void ", ""];
    const [open, close] = promises === members.length ? ["", ""] : ["Promise.resolve(", ")"];
    return [open, `${close}.then(() => {})`];
  };

  if (isInlineFunction(callback) && !callback.type && (waits || !isAsync(callback))) {
    for (const node of returnedExpressions(callback)) {
      const discard = discardOf(checker.getTypeAtLocation(node));
      if (!discard) continue;
      edits.wrap(node, ...discard);
      if (!discard[0].endsWith("(")) addMember(edits, node, "");
    }
    return;
  }
  const [signature] = checker.getTypeAtLocation(callback).getCallSignatures();
  const discard = signature && discardOf(signature.getReturnType());
  if (!discard) return;
  const value = signature.parameters.length > 0 ? names.fresh("value", callback) : "";
  edits.wrap(callback, `(${value}) => ${discard[0]}`, discard[1]);
  addMember(edits, callback, `(${value})`);
}
