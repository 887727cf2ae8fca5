import ts from "typescript";

/** Where errors that have no `code` commonly keep their name. */
const TAGS = ["_tag", "tag", "type", "kind", "name"];

/** The checker orders unions by when it first met each member, so every list is sorted. */
export function sortedCodes(codes: Iterable<string>): string[] {
  return [...new Set(codes)].sort();
}

/** The members of a union. `never` has none. */
export function membersOf(type: ts.Type): readonly ts.Type[] {
  if (type.flags & ts.TypeFlags.Never) return [];
  return type.isUnion() ? type.types : [type];
}

export function propertyType(
  checker: ts.TypeChecker,
  type: ts.Type,
  name: string,
): ts.Type | undefined {
  const property = type.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

export function elementType(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  const isList = checker.isArrayType(type) || checker.isTupleType(type);
  return isList ? type.getNumberIndexType() : undefined;
}

export function combinedCode(members: readonly string[]): string {
  return `Combined (${sortedCodes(members).join(", ")})`;
}

/** What to call each error of a type: its code, or failing that its tag or its type's name. */
export function codesOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  enclosing: readonly ts.Type[] = [],
): string[] {
  const inside = (error: ts.Type, list: ts.Type | undefined) => {
    const element = list && !enclosing.includes(error) && elementType(checker, list);
    return element ? codesOf(checker, element, [...enclosing, error]) : undefined;
  };

  return sortedCodes(
    membersOf(type).flatMap((error) => {
      if (error.isLiteral()) return literalText(checker, error);
      const items = inside(error, error);
      if (items) return `list of ${items.join(", ")}`;

      const tags = tagsOf(checker, error);
      const members =
        tags?.[0] === "Combined" && inside(error, propertyType(checker, error, "errors"));
      return members ? combinedCode(members) : (tags ?? nameOf(checker, error));
    }),
  );
}

function tagsOf(checker: ts.TypeChecker, error: ts.Type): string[] | undefined {
  // A domain error whose code is any string has a `kind` too, which would not name it.
  for (const name of error.getProperty("code") ? ["code"] : TAGS) {
    const tag = propertyType(checker, error, name);
    const values = tag ? membersOf(tag) : [];
    if (values.length > 0 && values.every((value) => value.isLiteral())) {
      return values.map((value) => literalText(checker, value));
    }
  }
  return undefined;
}

function literalText(checker: ts.TypeChecker, type: ts.Type): string {
  return type.isStringLiteral() && type.value !== "" ? type.value : checker.typeToString(type);
}

/** Avoids printing whole types, whose text can hold unsorted unions and absolute paths. */
function nameOf(checker: ts.TypeChecker, type: ts.Type): string {
  const name = (type.aliasSymbol ?? type.getSymbol())?.name;
  if (name !== undefined && !/^(__|")/.test(name)) return name;
  if (type.isIntersection()) return type.types.map((part) => nameOf(checker, part)).join(" & ");
  if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
  const keys = type.getProperties().map((property) => checker.symbolToString(property));
  return `{ ${keys.sort().join(", ")} }`;
}
