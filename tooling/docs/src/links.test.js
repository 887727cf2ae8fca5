import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import GithubSlugger from "github-slugger";
import { marked } from "marked";
import { expect, test } from "vitest";
import { markdownFiles, root } from "./pages.js";

function tokensOf(page, type) {
  const found = [];
  marked.walkTokens(
    marked.lexer(readFileSync(page, "utf8")),
    (token) => void (token.type === type && found.push(token)),
  );
  return found;
}

function resolves(page, href) {
  const [file, anchor] = href.split("#");
  const target = file ? path.resolve(page, "..", file) : page;
  if (!existsSync(target)) return false;
  const slugger = new GithubSlugger();
  return (
    anchor === undefined ||
    tokensOf(target, "heading").some(({ text }) => slugger.slug(text) === anchor)
  );
}

test("every link within the repository leads to a file, and to a heading in it", () => {
  const broken = [...markdownFiles(root)].flatMap((page) =>
    tokensOf(page, "link")
      .filter(({ href }) => !URL.canParse(href) && !resolves(page, href))
      .map(({ href }) => `${path.relative(root, page)}: ${href}`),
  );
  expect(broken).toEqual([]);
});

test("a missing file and a missing heading are both noticed", () => {
  const readme = path.join(root, "README.md");
  expect(["#turnout", "#nowhere", "nothing.md"].map((href) => resolves(readme, href))).toEqual([
    true,
    false,
    false,
  ]);
});
