import path from "node:path";
import ts from "typescript";
import { entriesOf } from "./workspace.js";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * Reads a package's API from its built declarations: what each entry exports, the declarations that
 * those exports reach, and the modules that it augments. Matchers and Fastify's types are all
 * augmentations, which API Extractor leaves out of its reports.
 */
export function readApi(pkg) {
  const entries = entriesOf(pkg);
  const program = ts.createProgram(
    entries.map(({ declarations }) => declarations),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const isOwn = (file) =>
    !path.relative(path.join(pkg.dir, "dist"), file.fileName).startsWith("..");
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const statements = new Set();
  const usesAny = [];
  function reach(symbol) {
    for (const declaration of resolve(symbol).declarations ?? []) {
      const statement = ts.findAncestor(
        declaration,
        (node) => node.parent && ts.isSourceFile(node.parent),
      );
      if (statement && isOwn(statement.parent)) include(statement);
    }
  }
  function include(statement) {
    if (statements.has(statement)) return;
    statements.add(statement);
    statement.forEachChild(function visit(node) {
      if (node.kind === ts.SyntaxKind.AnyKeyword)
        usesAny.push(`${nameOf(statement)}: ${node.parent.getText()}`);
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) reach(symbol);
      node.forEachChild(visit);
    });
  }

  const undocumented = [];
  const sections = entries.map(({ specifier, declarations }) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(declarations)),
    );
    exported.forEach(reach);
    undocumented.push(
      ...exported
        .filter((symbol) => resolve(symbol).getDocumentationComment(checker).length === 0)
        .map(({ name }) => name),
    );
    const names = exported.map(
      (symbol) => `  ${symbol.name}${isValue(symbol, resolve(symbol)) ? "" : " (type)"}`,
    );
    return [`${specifier} exports`, ...names.sort()].join("\n");
  });
  for (const file of program.getSourceFiles().filter(isOwn)) {
    file.statements
      .filter(
        (node) =>
          ts.isModuleDeclaration(node) &&
          (ts.isStringLiteral(node.name) || ts.isGlobalScopeAugmentation(node)),
      )
      .forEach(include);
  }

  const texts = [...statements]
    .map((statement) => [nameOf(statement), print(statement)])
    .sort(([a], [b]) => Number(a > b) - Number(a < b))
    .map(([, text]) => text);
  return { report: `${[...sections, ...texts].join("\n\n")}\n`, undocumented, usesAny };
}

function isValue(symbol, target) {
  return (
    target.flags & ts.SymbolFlags.Value &&
    !symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)
  );
}

function nameOf(statement) {
  return (statement.name ?? statement.declarationList?.declarations[0].name)?.text ?? "";
}

/** `export` is dropped because it only says that a file, not the package, exports the name. */
function print(statement) {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.parent)
    .replace(/^(export )?(declare )?/, "")
    .replace(/"[\w.-]+"( \| "[\w.-]+")+/g, sortUnion);
}

/** A full build and an incremental one can write an inferred union in different orders. */
function sortUnion(literals) {
  return literals.split(" | ").sort().join(" | ");
}
