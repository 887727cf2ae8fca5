import ts from "typescript";
import type { Conversion } from "./conversion.js";
import { writesResultAsJson } from "./json.js";
import { differs } from "./methods.js";
import { isLibraryCall } from "./origins.js";
import { resultKindsOf } from "./symbols.js";

/** Lists the calls at which a result leaves the project, or comes into it. */
export function reportBoundaries(conversion: Conversion, call: ts.CallExpression): void {
  if (writesResultAsJson(conversion.checker, call)) {
    conversion.report(call, {
      reason:
        "neverthrow writes a result as { value } or { error }. Turnout writes its stored form.",
      advice:
        "To keep the shape, write result.match({ ok: (value) => ({ value }), err: (error) => ({ error }) }).",
    });
  }
  if (isLibraryCall(conversion, call)) {
    conversion.report(call, {
      reason: "This library goes on returning neverthrow's results.",
      advice:
        "Convert them where they come in, with result.match(ok, err) and Turnout's ok and err.",
    });
  }
}

/** Members that a result has in only one of the two libraries, besides neverthrow's own methods. */
const ONE_SIDED_MEMBER = /^(ok|toJSON|metadata|notes|flatten|tap|finally|unwrap|_promise)$/;

/** Lists a test such as `"ok" in value`, whose answer for a result is about to change. */
export function reportMemberTest({ checker, report }: Conversion, test: ts.BinaryExpression): void {
  const { left, operatorToken, right } = test;
  if (operatorToken.kind !== ts.SyntaxKind.InKeyword) return;
  const key = checker.getTypeAtLocation(left);
  if (!key.isStringLiteral() || key.value === "match") return;
  if (!ONE_SIDED_MEMBER.test(key.value) && !differs(key.value)) return;
  const type = checker.getTypeAtLocation(right);
  const kinds = resultKindsOf(checker.getBaseConstraintOfType(type) ?? type);
  if (!kinds.has("sync") && !kinds.has("async")) return;
  report(test, {
    reason: `"${key.value}" in a result may give another answer in Turnout than in neverthrow.`,
    advice: "Use Result.isResult(value) to tell a result from other values.",
  });
}

/** Lists a call that looks like neverthrow's, where neither the checker nor the compiler can tell. */
export function reportUntyped({ checker, report }: Conversion, call: ts.CallExpression): void {
  const { expression: callee, arguments: args } = call;
  if (!ts.isPropertyAccessExpression(callee) || !differs(callee.name.text)) return;
  if (!(checker.getTypeAtLocation(callee.expression).flags & ts.TypeFlags.Any)) return;
  const isFunction = (node: ts.Node) =>
    checker.getTypeAtLocation(node).getCallSignatures().length > 0;
  if (callee.name.text === "match" && !(args.length === 2 && args.some(isFunction))) return;
  report(callee, {
    reason: `${callee.name.text} is called on a value of type any, which may be a result.`,
    advice: 'If it is one, see what Turnout has for this method in "Coming from neverthrow".',
  });
}

/** Quotes each comment that stood within text which the edits have replaced. */
export function reportLostComments({ edits, report, source }: Conversion): void {
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node)) return;
    if (!ts.isToken(node)) return node.getChildren().forEach(visit);
    const comments = source.text.slice(node.pos, node.getStart()).trim();
    if (comments === "" || !edits.drops(source.text.indexOf(comments, node.pos), comments)) return;
    report(node, {
      reason: `A comment went with the code around it: ${comments.replace(/\s+/g, " ")}`,
      advice: "Put it back if it still applies.",
    });
  };
  visit(source);
}
