import { readdirSync } from "node:fs";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "../../..");

/** Every Markdown page under a folder. */
export function* markdownFiles(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (/^(\.|node_modules$|dist$|fixtures$)/.test(entry.name)) continue;
    if (entry.isDirectory()) yield* markdownFiles(file);
    else if (file.endsWith(".md")) yield file;
  }
}
