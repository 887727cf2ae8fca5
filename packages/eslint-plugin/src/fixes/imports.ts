import { AST_NODE_TYPES as Syntax, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { TypedFile } from "../define-rule.js";
import { variableAt } from "../syntax/variables.js";
import { CORE } from "../types/origin.js";

export interface Imports<Name extends string> {
  /** How to write each export at the place asked for. */
  readonly names: Readonly<Record<Name, string>>;
  /** Imports the ones that the file does not have yet. */
  readonly add: (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix[];
}

/** Makes a module's exports usable at a place. It is `undefined` if a name is taken there. */
export function importAt<const Name extends string>(
  file: TypedFile,
  place: TSESTree.Node,
  wanted: readonly Name[],
  from = CORE,
): Imports<Name> | undefined {
  const imports = file.source.ast.body.filter((node) => node.type === Syntax.ImportDeclaration);
  const specifiers = imports
    .filter(({ source, importKind }) => source.value === from && importKind !== "type")
    .flatMap((declaration) => declaration.specifiers);
  const visible = specifiers.filter(
    (specifier) => variableAt(file, place, specifier.local.name)?.defs[0]?.node === specifier,
  );

  const written = (name: Name) => visible.flatMap((specifier) => spell(specifier, name) ?? [])[0];
  const missing = wanted.filter((name) => written(name) === undefined);
  const [firstImport] = imports;
  if (!firstImport || missing.some((name) => variableAt(file, place, name))) return undefined;

  const list = missing.join(", ");
  const last = specifiers.findLast(({ type }) => type === Syntax.ImportSpecifier);
  const lineEnd = file.source.text.includes("\r\n") ? "\r\n" : "\n";
  return {
    names: Object.fromEntries(wanted.map((name) => [name, written(name) ?? name])) as Record<
      Name,
      string
    >,
    add(fixer) {
      if (missing.length === 0) return [];
      if (last) return [fixer.insertTextAfter(last, `, ${list}`)];
      return [fixer.insertTextBefore(firstImport, `import { ${list} } from "${from}";${lineEnd}`)];
    },
  };
}

function spell(specifier: TSESTree.ImportClause, name: string): string | undefined {
  if (specifier.type === Syntax.ImportNamespaceSpecifier) return `${specifier.local.name}.${name}`;
  if (specifier.type !== Syntax.ImportSpecifier || specifier.importKind === "type")
    return undefined;
  const { imported, local } = specifier;
  return imported.type === Syntax.Identifier && imported.name === name ? local.name : undefined;
}
