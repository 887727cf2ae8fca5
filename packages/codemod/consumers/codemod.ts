// Also installed: neverthrow
/// <reference types="node" />
import { mkdtempSync, writeFileSync } from "node:fs";
import { migrateFromNeverthrow } from "@turnout/codemod";

const folder = mkdtempSync("project-");
const compilerOptions = { module: "nodenext", lib: ["es2022"], types: [] };
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
writeFileSync(`${folder}/a.ts`, `import { ok } from 'neverthrow'; ok(1)._unsafeUnwrap();`);

const { changes, uses } = migrateFromNeverthrow(folder);
console.log(uses, changes[0]?.after); // => 2 import { ok } from '@turnout/core'; ok(1).unwrap();
