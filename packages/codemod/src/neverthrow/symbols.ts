import ts from "typescript";

export const CORE = "@turnout/core";
export const NEVERTHROW = "neverthrow";

/** The exports of neverthrow that core has too, with core's names for them. */
export const CORE_NAMES: ReadonlyMap<string, string> = new Map([
  ["ResultAsync", "AsyncResult"],
  ...["Err", "err", "errAsync", "Ok", "ok", "okAsync", "Result"].map(
    (name) => [name, name] as const,
  ),
]);

/** These are classes in neverthrow, and only types in core. */
export function isOnlyAType(name: string): boolean {
  return name === "Ok" || name === "Err" || name === "ValueOf" || name === "ErrorOf";
}

const ALIASES: Readonly<Record<string, string>> = {
  fromThrowable: "Result.fromThrowable",
  fromAsyncThrowable: "ResultAsync.fromThrowable",
  fromPromise: "ResultAsync.fromPromise",
  fromSafePromise: "ResultAsync.fromSafePromise",
};

function isInNeverthrow(node: ts.Node): boolean {
  return node.getSourceFile().fileName.includes(`/node_modules/${NEVERTHROW}/`);
}

/** Whether a symbol is the neverthrow module itself. */
export function isModule(symbol: ts.Symbol | undefined): boolean {
  return (
    symbol?.declarations?.some((node) => ts.isSourceFile(node) && isInNeverthrow(node)) ?? false
  );
}

/** Whether a value is the module. Loaded by `import()`, it is another object with the module as its default. */
export function holdsModule(node: ts.Node, checker: ts.TypeChecker): boolean {
  const type = checker.getTypeAtLocation(node);
  const wrapped = type.getProperty("default");
  return isModule((wrapped ? checker.getTypeOfSymbol(wrapped) : type).getSymbol());
}

/** What a symbol is in neverthrow's API: `ok`, `Result.combine`, or `#match` for a method. */
export function apiNameOf(symbol: ts.Symbol | undefined): string | undefined {
  const declaration = symbol?.declarations?.find(isInNeverthrow);
  if (!symbol || !declaration || ts.isSourceFile(declaration)) return undefined;
  const { name } = symbol;
  if (ts.isModuleBlock(declaration.parent)) return `Result.${name}`;
  if (!ts.isClassElement(declaration) && !ts.isTypeElement(declaration))
    return ALIASES[name] ?? name;
  const isStatic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
  return isStatic ? `ResultAsync.${name}` : `#${name}`;
}

export type ResultKind = "sync" | "async";

/** Which of neverthrow's two kinds of result each member of a union is. */
export function resultKindsOf(type: ts.Type): Set<ResultKind | undefined> {
  const members = type.isUnion() ? type.types : [type];
  return new Set(members.map(resultKindOf));
}

function resultKindOf(type: ts.Type): ResultKind | undefined {
  if (apiNameOf(type.getProperty("isOk")) !== undefined) return "sync";
  return apiNameOf(type.getProperty("andThen")) === undefined ? undefined : "async";
}

/** Whether a type is a class of the user's that extends one of neverthrow's. */
export function isSubclass(type: ts.Type): boolean {
  const { symbol } = type as { symbol?: ts.Symbol };
  const isOwnClass = symbol?.declarations?.some(
    (node) => ts.isClassLike(node) && !isInNeverthrow(node),
  );
  return isOwnClass === true && resultKindOf(type) !== undefined;
}
