import ts from "typescript";
import { editList, removeRange } from "../editing/lists.js";
import { isTyped } from "../editing/syntax.js";
import { resolve } from "./bindings.js";
import type { Conversion } from "./conversion.js";
import { pointAtCore } from "./imports.js";
import { apiNameOf, isModule, isOnlyAType, CORE_NAMES } from "./symbols.js";

/**
 * A module goes on exporting what core has too, under the same names. The other functions are
 * rewritten where they are called, so their exports go.
 */
export function convertExport(conversion: Conversion, declaration: ts.ExportDeclaration): void {
  const { checker, edits, source } = conversion;
  const { exportClause: list, moduleSpecifier } = declaration;
  const isDirect =
    moduleSpecifier !== undefined && isModule(checker.getSymbolAtLocation(moduleSpecifier));
  const specifierOf = (from: string, to: string, isType: boolean) =>
    (isType && !declaration.isTypeOnly ? "type " : "") + (from === to ? to : `${from} as ${to}`);
  const canExport = (api: string) => CORE_NAMES.has(api) && (isTyped(source) || !isOnlyAType(api));

  if (list && ts.isNamedExports(list)) {
    const removed = list.elements.filter((specifier) => {
      const api = apiNameOf(resolve(checker.getSymbolAtLocation(specifier.name), checker));
      if (api === undefined) return false;
      if (!canExport(api)) return true;
      const coreName = CORE_NAMES.get(api) as string;
      const isType = specifier.isTypeOnly || isOnlyAType(api);
      const from = isDirect
        ? coreName
        : localName(conversion, specifier, coreName, isType || declaration.isTypeOnly);
      edits.replace(specifier, specifierOf(from, specifier.name.getText(), isType));
      return false;
    });
    if (removed.length > 0) reportIfPublished(conversion, declaration);
    if (removed.length > 0 && removed.length === list.elements.length) {
      return removeRange(edits, source, declaration.getStart(), declaration.end);
    }
    if (removed.length > 0) editList(edits, list.elements, removed, []);
  } else if (isDirect) {
    reportIfPublished(conversion, declaration);
    // Listed one by one, since core's other names could clash with what else the module exports.
    const own = checker.getSymbolAtLocation(source)?.exports;
    const names = [...CORE_NAMES].filter(
      ([api]) => canExport(api) && !own?.has(ts.escapeLeadingUnderscores(api)),
    );
    const star = declaration.getChildren().find(({ kind }) => kind === ts.SyntaxKind.AsteriskToken);
    if (star)
      edits.replace(
        star,
        `{ ${names.map(([api, coreName]) => specifierOf(coreName, api, isOnlyAType(api))).join(", ")} }`,
      );
  }
  if (isDirect) pointAtCore(conversion, moduleSpecifier);
}

function localName(
  conversion: Conversion,
  specifier: ts.ExportSpecifier,
  coreName: string,
  isType: boolean,
): string {
  const written = (specifier.propertyName ?? specifier.name).getText();
  const binding = conversion.bindings.find(({ name }) => name === written);
  if (specifier.parent.parent.moduleSpecifier || binding === undefined) return written;
  const use = isType ? "type" : "value";
  return conversion.kept.has(binding)
    ? conversion.names.of(coreName, specifier, use)
    : conversion.names.ofBinding(binding, use);
}

/** Callers outside the project are not rewritten. */
function reportIfPublished({ source, report }: Conversion, declaration: ts.Node): void {
  const file = ts.findConfigFile(
    source.fileName,
    (each) => ts.sys.fileExists(each),
    "package.json",
  );
  if (file === undefined) return;
  const read = ts.readConfigFile(file, (each) => ts.sys.readFile(each));
  const manifest = (read.config ?? {}) as Record<string, unknown>;
  if (manifest.private === true || (manifest.exports ?? manifest.main) === undefined) return;
  report(declaration, {
    reason:
      "This package no longer exports neverthrow's fromPromise, fromThrowable, safeTry and the like.",
    advice: "If other packages import them from here, have those use Result and AsyncResult.",
  });
}
