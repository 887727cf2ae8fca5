import ts from "typescript";
import { Edits } from "../editing/edits.js";
import type { Leftover } from "../migration.js";
import { findBindings, MODULE, type Binding } from "./bindings.js";
import type { Conversion, ManualFix } from "./conversion.js";
import { convertModuleName, convertPattern } from "./dynamic-imports.js";
import { convertExport } from "./exports.js";
import { convertImports } from "./imports.js";
import {
  reportBoundaries,
  reportLostComments,
  reportMemberTest,
  reportUntyped,
} from "./manual-fixes.js";
import { Names } from "./names.js";
import { convertReference, referenceAt } from "./references.js";

export interface ConvertedFile {
  readonly text: string;
  readonly uses: number;
  readonly leftovers: readonly Leftover[];
  readonly notes: ReadonlySet<string>;
}

export function convertFile(
  source: ts.SourceFile,
  program: ts.Program,
  exact: boolean,
): ConvertedFile {
  const bindings = findBindings(source, program.getTypeChecker());
  const first = convertOnce(source, program, exact, bindings, new Set());
  // Code that is left alone keeps its import, and then the rest needs other names for core's.
  return first.stillNeeded.size === 0
    ? first
    : convertOnce(source, program, exact, bindings, first.stillNeeded);
}

function convertOnce(
  source: ts.SourceFile,
  program: ts.Program,
  exact: boolean,
  bindings: readonly Binding[],
  kept: ReadonlySet<Binding>,
) {
  const checker = program.getTypeChecker();
  const manualFixes = new Map<ts.Node, ManualFix>();
  const [seen, stillNeeded] = [new Set<Binding>(), new Set<Binding>()];
  const uses = new Set<number>();

  const whole: Conversion = {
    source,
    program,
    checker,
    exact,
    notes: new Set(),
    bindings,
    kept,
    edits: new Edits(source),
    names: new Names(
      source,
      checker,
      bindings.filter((binding) => !kept.has(binding)),
    ),
    replaced: new Set(),
    report: (node, manualFix) => void manualFixes.set(node, manualFix),
    textOf(node) {
      const edits = new Edits(source);
      visit({ ...whole, edits, replaced: new Set() }, node);
      const text = edits.apply();
      return text.slice(node.getStart(), text.length - (source.text.length - node.end));
    },
  };

  function visit(conversion: Conversion, node: ts.Node): void {
    if (conversion.replaced.has(node) || ts.isImportDeclaration(node)) return;
    if (ts.isExportDeclaration(node)) return convertExport(conversion, node);
    if (ts.isObjectBindingPattern(node)) convertPattern(conversion, node);
    if (ts.isStringLiteralLike(node)) convertModuleName(conversion, node);
    if (ts.isBinaryExpression(node)) reportMemberTest(conversion, node);
    if (ts.isCallExpression(node)) {
      reportBoundaries(conversion, node);
      reportUntyped(conversion, node);
    }

    const reference = referenceAt(conversion, node);
    if (reference && reference.binding?.declaration !== node.parent) {
      const { binding, api } = reference;
      if (api !== MODULE) uses.add(node.end);
      if (binding) seen.add(binding);
      const manualFix = convertReference(conversion, reference);
      if (manualFix) conversion.report(node, manualFix);
      if (manualFix && binding) return void stillNeeded.add(binding);
      if (conversion.replaced.has(node)) return;
    }
    node.forEachChild((child) => {
      const isMemberName =
        (ts.isPropertyAccessExpression(node) && child === node.name) ||
        (ts.isQualifiedName(node) && child === node.right);
      if (!isMemberName) visit(conversion, child);
    });
  }

  visit(whole, source);
  convertImports(whole, seen);
  const text = whole.edits.apply();
  if (text !== source.text) reportLostComments(whole);
  const leftovers = Array.from(manualFixes, ([node, manualFix]) => ({
    file: source.fileName,
    line: whole.edits.lineOf(ts.isPropertyAccessExpression(node) ? node.name : node),
    ...manualFix,
  }));
  return { text, uses: uses.size, leftovers, notes: whole.notes, stillNeeded };
}
