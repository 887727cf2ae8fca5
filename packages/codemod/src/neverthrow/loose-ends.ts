import ts from "typescript";
import { editList, removeRange } from "../editing/lists.js";
import type { Conversion } from "./conversion.js";
import { pointAtCore } from "./imports.js";
import { differs } from "./methods.js";
import { isLibraryCall } from "./origins.js";
import { holdsModule, isOnlyAType, NEVERTHROW, timingsOf, TWINS } from "./symbols.js";

/** Deals with the module's name where it stands outside an import or export declaration. */
export function convertModuleName(conversion: Conversion, name: ts.StringLiteralLike): void {
  const { parent } = name;
  if (name.text !== NEVERTHROW) return;
  const callee = ts.isCallExpression(parent) ? parent.expression.getText() : "";
  const isLoaded =
    ["import", "require"].includes(callee) ||
    ts.isExternalModuleReference(parent) ||
    ts.isImportTypeNode(parent.parent);
  const statement = ts.findAncestor(name, (node) => ts.isStatement(node)) as ts.Node;
  const isKept = [...conversion.kept].some(({ declaration }) =>
    ts.findAncestor(declaration, (node) => node === statement),
  );
  if (isLoaded && !isKept) return pointAtCore(conversion, name);
  if (ts.isModuleDeclaration(parent) || /\b(mock|doMock|\w+Actual)$/.test(callee)) {
    conversion.report(name, {
      reason: "This extends or mocks the neverthrow module.",
      advice:
        "Write added methods as functions that take a result, and return ok() or err() from a mock.",
    });
  }
}

/** Takes out of a destructuring the functions that are rewritten where they are used. */
export function convertPattern(conversion: Conversion, pattern: ts.ObjectBindingPattern): void {
  const { bindings, edits, kept, source } = conversion;
  const own = bindings.filter(({ declaration }) => declaration.parent === pattern);
  const method = own.find(({ api }) => api.startsWith("#") && differs(api.slice(1)));
  if (method) {
    const advice = "Call it on its result, and run this again.";
    conversion.report(pattern, {
      reason: `${method.api.slice(1)} is taken off its result.`,
      advice,
    });
  }
  if (own.length === 0 || method || own.some((binding) => kept.has(binding))) return;

  const removed: ts.BindingElement[] = [];
  for (const { api, name, declaration } of own) {
    if (!TWINS.has(api) || isOnlyAType(api)) removed.push(declaration as ts.BindingElement);
    else if (api === "ResultAsync" && holdsModule(pattern, conversion.checker))
      edits.replace(declaration, `AsyncResult: ${name}`);
  }
  const statement = pattern.parent.parent.parent;
  const isWholeStatement =
    ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
  if (isWholeStatement && ts.getCombinedModifierFlags(pattern.parent) & ts.ModifierFlags.Export) {
    const advice = "Export Result and AsyncResult, and call their functions.";
    if (removed.length > 0)
      conversion.report(pattern, {
        reason: "This exports functions that Turnout does not have.",
        advice,
      });
  } else if (removed.length < pattern.elements.length) {
    if (removed.length > 0) editList(edits, pattern.elements, removed, []);
  } else if (isWholeStatement) {
    conversion.settled.add((pattern.parent as ts.VariableDeclaration).initializer as ts.Node);
    removeRange(edits, source, statement.getStart(), statement.end);
  } else {
    edits.replace(pattern, "{}");
  }
}

/** Lists the calls at which a result leaves the project, or comes into it. */
export function reportBorders(conversion: Conversion, call: ts.CallExpression): void {
  if (writesResultAsJson(conversion, call)) {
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

/** How far into a value to look for a result, since a type may hold itself. */
const MAX_DEPTH = 3;

function writesResultAsJson({ checker }: Conversion, call: ts.CallExpression): boolean {
  const [first] = call.arguments;
  const name = ts.isPropertyAccessExpression(call.expression) ? call.expression.name.text : "";
  if (!first || !/^(stringify|json|jsonp|send)$/.test(name)) return false;
  // A method of the project's own is converted too, and is listed where it does the writing.
  const file = checker.getResolvedSignature(call)?.declaration?.getSourceFile();
  if (file && !file.isDeclarationFile) return false;

  const types = new Set([checker.getTypeAtLocation(first)]);
  const partsOf = (type: ts.Type): ts.Type[] => {
    if (type.isUnion()) return type.types.flatMap(partsOf);
    const item = type.getNumberIndexType() ?? type.getStringIndexType();
    if (item) return [item];
    if (type.getProperty("toJSON")) return [];
    return type.getProperties().map((property) => checker.getTypeOfSymbol(property));
  };
  for (let depth = 0; depth < MAX_DEPTH; depth++)
    [...types].flatMap(partsOf).forEach((part) => types.add(part));
  return [...types].some((type) => timingsOf(type).has("sync"));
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
