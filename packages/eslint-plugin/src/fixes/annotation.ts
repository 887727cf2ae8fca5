import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../define-rule.js";

const PRIMITIVE =
  ts.TypeFlags.String |
  ts.TypeFlags.Number |
  ts.TypeFlags.BigInt |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.StringLiteral |
  ts.TypeFlags.NumberLiteral;
const ABSENT = ts.TypeFlags.Null | ts.TypeFlags.Undefined;

/** An inferred type can hold itself, and one this deep is better given a name. */
const MAX_DEPTH = 4;

/**
 * The type to write for a name that starts with this value: `number` for `1`. There is none when
 * the value says too little, as `[]` and `null` do, or when its type cannot be written there.
 */
export function annotationFor(file: TypedFile, value: TSESTree.Expression): string | undefined {
  const { checker } = file;
  const place = file.tsNodeOf(value);
  if (place.flags & ts.NodeFlags.JavaScriptFile) return undefined;

  const exact = file.typeOf(value);
  const type = exact.aliasSymbol
    ? exact
    : checker.getWidenedType(checker.getBaseTypeOfLiteralType(exact));
  return canWrite(type, 0)
    ? checker.typeToString(type, place, ts.TypeFormatFlags.NoTruncation)
    : undefined;

  function canWrite(part: ts.Type, depth: number): boolean {
    const canWriteAll = (parts: readonly ts.Type[] = []) =>
      depth < MAX_DEPTH && parts.every((inner) => canWrite(inner, depth + 1));

    if (part.aliasSymbol)
      return isInScope(part.aliasSymbol) && canWriteAll(part.aliasTypeArguments);
    const symbol = part.getSymbol();
    if (!symbol) {
      if (part.flags & PRIMITIVE) return true;
      return part.isUnion() && canWriteAll(part.types.filter(({ flags }) => !(flags & ABSENT)));
    }
    if (symbol.flags & ts.SymbolFlags.ObjectLiteral) {
      const members = part.getProperties().map((member) => checker.getTypeOfSymbol(member));
      return members.length > 0 && canWriteAll(members);
    }
    return isInScope(symbol) && canWriteAll((part as ts.TypeReference).typeArguments);
  }

  function isInScope(symbol: ts.Symbol): boolean {
    const found = checker.resolveName(symbol.name, place, ts.SymbolFlags.Type, false);
    const isImport = found && found.flags & ts.SymbolFlags.Alias;
    return (isImport ? checker.getAliasedSymbol(found) : found) === symbol;
  }
}
