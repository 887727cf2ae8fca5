import ts from "typescript";
import { editList, removeRange } from "../editing/lists.js";
import type { Conversion } from "./conversion.js";
import { pointAtCore } from "./imports.js";
import { differs } from "./methods.js";
import { CORE_NAMES, holdsModule, isOnlyAType, NEVERTHROW } from "./symbols.js";

/** Converts "neverthrow" in `import()`, `require` and the like, and lists mocks of it. */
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

/** Removes from a destructuring the functions whose calls are rewritten. */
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
    if (!CORE_NAMES.has(api) || isOnlyAType(api)) removed.push(declaration as ts.BindingElement);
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
    conversion.replaced.add((pattern.parent as ts.VariableDeclaration).initializer as ts.Node);
    removeRange(edits, source, statement.getStart(), statement.end);
  } else {
    edits.replace(pattern, "{}");
  }
}
