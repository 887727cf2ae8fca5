import { readdirSync, readFileSync } from "node:fs";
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

export const readPage = (page) => readFileSync(path.join(root, page), "utf8");

/** The pages for users, as paths from the root. */
export function manualPages() {
  return [...markdownFiles(root)]
    .map((file) => path.relative(root, file).replaceAll(path.sep, "/"))
    .filter((page) => /^(packages\/[^/]+\/)?(README\.md$|docs\/)/.test(page));
}
