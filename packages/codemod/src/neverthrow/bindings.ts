import ts from "typescript";
import { apiNameOf, isModule } from "./symbols.js";

/** Stands for the whole module, as `import * as` binds it. */
export const MODULE = "*";

/** A name that a file has for a part of neverthrow. */
export interface Binding {
  readonly api: string;
  readonly name: string;
  readonly symbol: ts.Symbol;
  readonly declaration: ts.Declaration;
}

/** What a file imports or destructures from neverthrow, directly or through modules of its own. */
export function findBindings(source: ts.SourceFile, checker: ts.TypeChecker): Binding[] {
  const bindings: Binding[] = [];
  source.forEachChild(function visit(node) {
    node.forEachChild(visit);
    const declaration = node.parent as ts.NamedDeclaration;
    if (!ts.isIdentifier(node) || declaration.name !== node || !canBind(declaration)) return;
    const symbol = checker.getSymbolAtLocation(node);
    const target = ts.isBindingElement(declaration)
      ? propertyOf(declaration, checker)
      : resolve(symbol, checker);
    const api = isModule(target) ? MODULE : apiNameOf(target);
    if (symbol && api !== undefined) bindings.push({ api, name: node.text, symbol, declaration });
  });
  return bindings;
}

export function resolve(
  symbol: ts.Symbol | undefined,
  checker: ts.TypeChecker,
): ts.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function canBind(node: ts.Node): boolean {
  if (ts.isBindingElement(node))
    return ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken;
  return [
    ts.isImportSpecifier,
    ts.isNamespaceImport,
    ts.isImportClause,
    ts.isImportEqualsDeclaration,
  ].some((test) => test(node));
}

const DESTRUCTURABLE =
  /^(ok|err|okAsync|errAsync|Ok|Err|Result|ResultAsync|safeTry|from\w+|combine\w*|match|(and|or)Tee|async\w+|safeUnwrap|_unsafe\w+)$/;

function propertyOf(element: ts.BindingElement, checker: ts.TypeChecker): ts.Symbol | undefined {
  const key = (element.propertyName ?? element.name).getText();
  // Asking for a type is slow, and most patterns have nothing to do with results.
  if (!DESTRUCTURABLE.test(key)) return undefined;
  return resolve(checker.getTypeAtLocation(element.parent).getProperty(key), checker);
}
