import ts from "typescript";
import type { Conversion } from "./conversion.js";
import { importsNeverthrow } from "./installed.js";
import { apiNameOf, isSubclass, resultKindsOf } from "./symbols.js";

/** Whether a call is into a library that itself makes neverthrow's results, and will go on doing so. */
export function isLibraryCall({ checker, program }: Conversion, call: ts.CallExpression): boolean {
  const libraries = librariesOn(program);
  if (libraries.size === 0) return false;
  const file = checker.getResolvedSignature(call)?.declaration?.getSourceFile();
  if (file === undefined || !libraries.has(file)) return false;
  const kinds = resultKindsOf(
    checker.getAwaitedType(checker.getTypeAtLocation(call)) ?? checker.getVoidType(),
  );
  return kinds.has("sync");
}

/** Whether a value is still one of neverthrow's after the migration, as far as its expression shows. */
export function staysNeverthrow(
  conversion: Conversion,
  node: ts.Expression,
  seen: Set<ts.Node> = new Set(),
): boolean {
  const { checker } = conversion;
  if (seen.has(node)) return false;
  const follow = (next: ts.Expression) => staysNeverthrow(conversion, next, seen.add(node));
  if (isSubclass(checker.getTypeAtLocation(node)) || node.kind === ts.SyntaxKind.SuperKeyword)
    return true;
  if (ts.isAwaitExpression(node) || ts.isParenthesizedExpression(node))
    return follow(node.expression);
  if (ts.isCallExpression(node)) {
    const callee = node.expression;
    const isStep =
      ts.isPropertyAccessExpression(callee) &&
      apiNameOf(checker.getSymbolAtLocation(callee))?.startsWith("#");
    return isStep ? follow(callee.expression) : isLibraryCall(conversion, node);
  }
  const declaration = ts.isIdentifier(node)
    ? checker.getSymbolAtLocation(node)?.valueDeclaration
    : undefined;
  const initializer =
    declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return initializer ? follow(initializer) : false;
}

const librariesByProgram = new WeakMap<ts.Program, ReadonlySet<ts.SourceFile>>();

function librariesOn(program: ts.Program): ReadonlySet<ts.SourceFile> {
  let libraries = librariesByProgram.get(program);
  if (libraries === undefined) {
    const roots = new Set(program.getRootFileNames());
    const isLibrary = (file: ts.SourceFile) =>
      file.isDeclarationFile && !roots.has(file.fileName) && importsNeverthrow(file.text);
    librariesByProgram.set(
      program,
      (libraries = new Set(program.getSourceFiles().filter(isLibrary))),
    );
  }
  return libraries;
}
