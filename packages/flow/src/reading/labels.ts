import ts from "typescript";
import {
  calledName,
  handedOnBy,
  inlineFunction,
  ownNodes,
  receiverOf,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "./syntax.js";

const MAX_LABEL_LENGTH = 60;

const printer = ts.createPrinter(
  { removeComments: true, newLine: ts.NewLineKind.LineFeed },
  { substituteNode: (_hint, node) => (ts.isStringLiteral(node) ? doubleQuoted(node) : node) },
);

function doubleQuoted({ text }: ts.StringLiteral): ts.Node {
  return ts.setEmitFlags(ts.factory.createStringLiteral(text), ts.EmitFlags.NoAsciiEscaping);
}

/** Source on one line, the same however it is wrapped, quoted or commented. */
export function textOf(node: ts.Node): string {
  const printed = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return shorten(
    printed
      .replace(/,?\s*[\r\n]\s*(?=[)\]])|(?<=[([])\s*[\r\n]\s*|\s*[\r\n]\s*(?=\??\.\w)/g, "")
      .replace(/,\s*[\r\n]\s*(?=})|\s+/g, " "),
  );
}

export function shorten(text: string): string {
  const characters = [...text];
  if (characters.length <= MAX_LABEL_LENGTH) return text;
  return `${characters.slice(0, MAX_LABEL_LENGTH - 1).join("")}…`;
}

/** What to call a step that is given this callback or value. */
export function nameOf(expression: ts.Expression): string {
  const node = unwrap(expression);
  const callback = inlineFunction(node);
  if (callback) return callbackName(callback);
  if (ts.isCallExpression(node)) return callName(node);
  if (ts.isNewExpression(node)) return `new ${pathOf(node.expression)}`;
  if (ts.isVoidExpression(node)) return nameOf(node.expression);
  if (ts.isYieldExpression(node) && node.expression) return nameOf(node.expression);
  if (ts.isArrayLiteralExpression(node) && node.elements.length > 0) return namesOf(node.elements);
  return pathOf(node);
}

export function namesOf(expressions: readonly ts.Expression[]): string {
  return shorten(expressions.map(nameOf).join(", "));
}

/** `stock.reserve` for `this.stock.reserve`, and `db.select().from` for `db.select(x).from`. */
export function pathOf(expression: ts.Expression): string {
  const node = unwrap(expression);
  if (ts.isCallExpression(node)) {
    const inner = handedOnBy(node);
    if (!inner) return `${pathOf(node.expression)}()`;
    return inlineFunction(inner) ? nameOf(inner) : pathOf(inner);
  }
  if (!ts.isPropertyAccessExpression(node)) return textOf(node);
  if (node.expression.kind === ts.SyntaxKind.ThisKeyword) return node.name.text;
  return shorten(`${pathOf(node.expression)}.${node.name.text}`);
}

function callName(call: ts.CallExpression): string {
  const inner = handedOnBy(call);
  if (inner) return nameOf(inner);
  const receiver = receiverOf(call);
  if (receiver && calledName(call) === "bind") return pathOf(receiver);
  if (/^(ok|err)(Async)?$/.test(calledName(call) ?? "")) {
    return `${pathOf(call.expression)}(${namesOf(call.arguments)})`;
  }
  // In `load(id).map(toView)`, it is `load` that says what the step is about.
  const earlier = receiver && unwrap(receiver);
  return earlier && ts.isCallExpression(earlier) ? callName(earlier) : pathOf(call.expression);
}

export function callbackName(callback: FunctionWithBody): string {
  if (ts.isFunctionExpression(callback) && callback.name) return callback.name.text;
  const calls = ownNodes(callback.body).filter(ts.isCallExpression);
  const main = returnedExpressions(callback).at(-1) ?? calls[0];
  if (!main) return "";

  // `order.lines.every` says too little without its argument.
  const path = nameOf(main);
  const isOwnMethod = callback.parameters.some(({ name }) => path.startsWith(`${textOf(name)}.`));
  return isOwnMethod ? textOf(unwrap(main)) : path;
}
