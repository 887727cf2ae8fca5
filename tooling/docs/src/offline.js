import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { agentRules, llmsTxt } from "./for-agents.js";
import { rewriteLinks } from "./links.js";
import { manualPages, readPage, root } from "./pages.js";

const IMAGE = /\.(png|svg|jpe?g)$/;

/**
 * The documentation in a package's tarball, as contents by path. The package's own pages keep their
 * places, and copies of others go under `manual/`. Core has the whole manual. A satellite has the
 * pages that its own link to, since the core beside it may be of another version, or absent.
 */
export function docsOfPackage(folder) {
  if (folder === "core") return wholeManual(placeIn("core"));

  const manual = manualPages();
  const own = manual.filter((page) => page.startsWith(`packages/${folder}/`));
  const wanted = new Set([...own, ...own.flatMap(targetsOf)]);
  const describe = ({ text, target }) =>
    manual.includes(target) ? `${text} (\`@turnout/core/${placeIn("core")(target)}\`)` : text;
  const pages = manual.filter((page) => wanted.has(page));
  return copyPages(pages, placeIn(folder), describe).files;
}

/** The manual as Markdown, with `llms.txt` and `AGENTS.md` at the top. */
export function wholeManual(placeOf = (file) => `manual/${file}`) {
  const pages = manualPages();
  const { files, relink } = copyPages(pages, placeOf, ({ text }) => text);
  const rules = agentRules((markdown, page) => relink(markdown, page, "."));
  return files.set("llms.txt", llmsTxt(pages, placeOf)).set("AGENTS.md", rules);
}

export function writeFiles(folder, files) {
  for (const [name, content] of files) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}

function placeIn(folder) {
  const home = `packages/${folder}/`;
  return (file) => (file.startsWith(home) ? file.slice(home.length) : `manual/${file}`);
}

/** Copies pages with their images. `describe` gives the text that replaces a link to any other file. */
function copyPages(pages, placeOf, describe) {
  const files = new Map();
  const relink = (markdown, page, folder) =>
    rewriteLinks(markdown, page, (link) => {
      const { target, to } = link;
      if (IMAGE.test(target)) files.set(placeOf(target), readFileSync(path.join(root, target)));
      else if (!pages.includes(target)) return describe(link);
      return to(path.posix.relative(folder, placeOf(target)));
    });
  for (const page of pages) {
    files.set(placeOf(page), relink(readPage(page), page, path.posix.dirname(placeOf(page))));
  }
  return { files, relink };
}

function targetsOf(page) {
  const targets = [];
  rewriteLinks(readPage(page), page, ({ target }) => targets.push(target));
  return targets;
}
