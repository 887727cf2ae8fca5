import { readFileSync } from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { TypedFile } from "../define-rule.js";

export const CORE = "@turnout/core";

const packageByFolder = new Map<string, string | undefined>();

/**
 * The packages that declare a symbol. The nearest package.json with a name decides, since a path
 * says little: a package may be linked, kept in pnpm's store or installed under an alias.
 */
export function packagesOf(symbol: ts.Symbol | undefined): string[] {
  return filesOf(symbol).flatMap(({ fileName }) => packageOf(path.dirname(fileName)) ?? []);
}

export function isFromCore(symbol: ts.Symbol | undefined): symbol is ts.Symbol {
  return packagesOf(symbol).includes(CORE);
}

/** Whether a symbol belongs to the language or the platform, as `Promise` and `Array` do. */
export function isBuiltIn(file: TypedFile, symbol: ts.Symbol | undefined): symbol is ts.Symbol {
  return filesOf(symbol).some((source) => file.program.isSourceFileDefaultLibrary(source));
}

function filesOf(symbol: ts.Symbol | undefined): ts.SourceFile[] {
  return symbol?.declarations?.map((declaration) => declaration.getSourceFile()) ?? [];
}

function packageOf(folder: string): string | undefined {
  if (!packageByFolder.has(folder)) {
    const parent = path.dirname(folder);
    const name = manifestName(folder) ?? (parent === folder ? undefined : packageOf(parent));
    packageByFolder.set(folder, name);
  }
  return packageByFolder.get(folder);
}

function manifestName(folder: string): string | undefined {
  try {
    const manifest = readFileSync(path.join(folder, "package.json"), "utf8");
    return (JSON.parse(manifest) as { name?: string }).name;
  } catch {
    return undefined;
  }
}
