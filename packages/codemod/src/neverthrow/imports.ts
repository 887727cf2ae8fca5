import ts from "typescript";
import { editList, lineEndOf, removeRange } from "../editing/lists.js";
import { isTyped } from "../editing/syntax.js";
import { MODULE, type Binding } from "./bindings.js";
import type { Conversion } from "./conversion.js";
import { CORE, isModule, isOnlyAType, NEVERTHROW, CORE_NAMES } from "./symbols.js";

/** Rewrites a file's imports, once it is known what its code needs. `seen` are the bindings that it used. */
export function convertImports(conversion: Conversion, seen: ReadonlySet<Binding>): void {
  const { source, checker, edits, names, kept } = conversion;
  const fromCore = Array.from(names.added, ([local, { name, use }]) => {
    const modifier = use === "type" && isTyped(source) ? "type " : "";
    return modifier + (local === name ? name : `${name} as ${local}`);
  });
  const fromNeverthrow: string[] = [];
  const declarations = source.statements.filter(ts.isImportDeclaration);

  for (const declaration of declarations) {
    const { importClause: clause, moduleSpecifier } = declaration;
    const bindings = conversion.bindings.filter(
      ({ declaration: node }) => ts.findAncestor(node, ts.isImportDeclaration) === declaration,
    );
    const isDirect = isModule(checker.getSymbolAtLocation(moduleSpecifier));
    if (clause === undefined || bindings.length === 0) continue;
    const list = clause.namedBindings;
    if (list === undefined || ts.isNamespaceImport(list)) {
      if (!isDirect || bindings.some((binding) => kept.has(binding))) continue;
      if (clause.name) edits.open(clause.name.getStart(), "* as ");
      pointAtCore(conversion, moduleSpecifier);
      continue;
    }
    if (isDirect && bindings.every((binding) => kept.has(binding))) continue;

    const isWanted = (binding: Binding) =>
      !kept.has(binding) &&
      (CORE_NAMES.has(binding.api) || binding.api === MODULE) &&
      (names.used.has(binding) || !seen.has(binding));
    const leaving = bindings.filter((binding) => !isWanted(binding));
    fromNeverthrow.push(
      ...leaving.filter((binding) => kept.has(binding)).map(asImportedFromNeverthrow),
    );
    const added = isDirect ? fromCore.splice(0) : [];
    const removed = leaving.map((binding) => binding.declaration as ts.ImportSpecifier);
    if (removed.length === list.elements.length && added.length === 0) {
      if (clause.name) edits.replaceRange(clause.name.end, clause.end, "");
      else removeRange(edits, source, declaration.getStart(), declaration.end);
      continue;
    }

    const staying = bindings.filter(isWanted);
    const needsValues =
      added.some((text) => !text.startsWith("type ")) ||
      staying.some((binding) => names.used.get(binding) === "value");
    const staysTypeOnly = clause.isTypeOnly && !needsValues;
    if (clause.isTypeOnly && needsValues)
      edits.replaceRange(clause.getStart(), list.getStart(), "");
    for (const specifier of list.elements.filter((each) => !removed.includes(each))) {
      const binding = staying.find((each) => each.declaration === specifier);
      const wasType = clause.isTypeOnly || specifier.isTypeOnly;
      const isType = binding
        ? isOnlyAType(binding.api) || (wasType && names.used.get(binding) !== "value")
        : wasType;
      const bare =
        isDirect && binding?.api === "ResultAsync"
          ? asyncResultAs(conversion, binding)
          : bareText(specifier);
      edits.replace(specifier, isType && !staysTypeOnly && isTyped(source) ? `type ${bare}` : bare);
    }
    editList(
      edits,
      list.elements,
      removed,
      staysTypeOnly ? added.map((text) => text.slice("type ".length)) : added,
    );
    if (isDirect) pointAtCore(conversion, moduleSpecifier);
  }
  addImport(conversion, declarations, CORE, fromCore);
  addImport(conversion, declarations, NEVERTHROW, fromNeverthrow);
}

export function pointAtCore({ edits }: Conversion, specifier: ts.Node): void {
  edits.replaceRange(specifier.getStart() + 1, specifier.end - 1, CORE);
}

function bareText({ name, propertyName }: ts.ImportSpecifier): string {
  return propertyName ? `${propertyName.text} as ${name.text}` : name.text;
}

function asyncResultAs({ names }: Conversion, binding: Binding): string {
  const isPlain = names.isRenamed(binding) || binding.name === "AsyncResult";
  return isPlain ? "AsyncResult" : `AsyncResult as ${binding.name}`;
}

function asImportedFromNeverthrow({ api, name, declaration }: Binding): string {
  const exported =
    api === "ResultAsync.fromThrowable" ? "fromAsyncThrowable" : api.replace(/.*\./, "");
  return (
    (ts.isTypeOnlyImportDeclaration(declaration) ? "type " : "") +
    (exported === name ? name : `${exported} as ${name}`)
  );
}

/** A new line above the first import, in that one's quotes and with or without its semicolon. */
function addImport(
  { source, edits }: Conversion,
  imports: readonly ts.ImportDeclaration[],
  module: string,
  names: readonly string[],
): void {
  if (names.length === 0) return;
  const isDirective = (node: ts.Statement) =>
    ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
  const anchor =
    imports[0] ?? (source.statements.find((node) => !isDirective(node)) as ts.Statement);
  const quote = imports[0]?.moduleSpecifier.getText()[0] ?? '"';
  const [list, from] = [`{ ${names.join(", ")} }`, quote + module + quote];
  const isCommonJs = !isTyped(source) && imports.length === 0 && /\brequire\(/.test(source.text);
  const line = isCommonJs
    ? `const ${list.replaceAll(" as ", ": ")} = require(${from})`
    : `import ${list} from ${from}`;
  const semicolon = imports[0]?.getText().endsWith(";") === false ? "" : ";";
  edits.open(startWithOwnComments(anchor), line + semicolon + lineEndOf(source));
}

/** A statement keeps its documentation and what silences a tool on its line. A file keeps its header. */
function startWithOwnComments(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  let start = statement.getStart();
  for (const { pos, end } of ts.getLeadingCommentRanges(text, statement.pos)?.toReversed() ?? []) {
    const comment = text.slice(pos, end);
    const isOwn =
      /@ts-expect-error|-ignore\b|-next-line\b/.test(comment) ||
      (comment.startsWith("/**") && !ts.isImportDeclaration(statement));
    if (!isOwn || /\n\s*\n/.test(text.slice(end, start))) break;
    start = pos;
  }
  return start;
}
