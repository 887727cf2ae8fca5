// Fits the examples of the given Markdown pages, or of every page, to the width of the site.
import { readFileSync, writeFileSync } from "node:fs";
import { markdownFiles, root } from "./pages.js";
import { fitExamples, longLines } from "./width.js";

const chosen = process.argv.slice(2);
for (const page of chosen.length > 0 ? chosen : markdownFiles(root)) {
  const before = readFileSync(page, "utf8");
  const after = await fitExamples(before);
  if (after !== before) writeFileSync(page, after);
  for (const line of longLines(after)) console.warn(`${page}:${line} is too long: shorten it`);
}
