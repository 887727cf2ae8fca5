import { cpSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { markdownFiles, root } from "@turnout/docs/src/pages.js";

/** The repository's Markdown files, which keep their places on the site, as paths from the root. */
export const pages = [...markdownFiles(root)]
  .map((file) => path.relative(root, file).replaceAll(path.sep, "/"))
  .filter((page) => !page.endsWith("CHANGELOG.md"));

export const routeOf = (page) => page.replace(/(^|\/)README\.md$/, "$1index.md");

export function titleOf(page) {
  const [, title = page] = /^# (.+)$/m.exec(readFileSync(path.join(root, page), "utf8")) ?? [];
  return title.replaceAll("`", "");
}

const CODE_BLOCK = /^(?<fence>`{3,})[^]*?^\k<fence>/;
const LINK =
  /(?<opening>\[(?<text>(?:[^\][]|\[[^\]]*\])*)\]\(|^\[[^\]]+\]: )(?!\w+:|#)(?<href>[^)#\s]+)(?<closing>(?:#[^)\s]*)?\)?)/;
const CODE_OR_LINK = new RegExp(`${CODE_BLOCK.source}|${LINK.source}`, "gm");

/** Copies a page to the site. A file that it links to gets a page too, and a link to a folder becomes text. */
export function stagePage(page, site) {
  const relink = (whole, ...rest) => {
    const { fence, opening, text, href, closing } = rest.at(-1);
    if (fence) return whole;
    const target = path.posix.join(page, "..", href);
    if (pages.includes(target)) return `${opening}/${routeOf(target)}${closing}`;
    const file = path.join(root, target);
    if (!existsSync(file)) throw new Error(`${page} links to ${href}, which does not exist`);
    if (statSync(file).isDirectory()) return text;
    if (target.endsWith(".png")) {
      cpSync(file, path.join(site, target));
      return whole;
    }
    return `${opening}/${stageSource(target, site)}${closing}`;
  };
  const markdown = readFileSync(path.join(root, page), "utf8");
  write(path.join(site, routeOf(page)), markdown.replace(CODE_OR_LINK, relink));
}

function stageSource(file, site) {
  const route = `source/${file.replace(/\W+/g, "-")}.md`;
  const code = readFileSync(path.join(root, file), "utf8");
  const language = path.extname(file).slice(1) || "text";
  const fence = "`".repeat(5);
  write(
    path.join(site, route),
    `# ${path.basename(file)}\n\n\`${file}\`\n\n${fence}${language}\n${code}${fence}\n`,
  );
  return route;
}

function write(file, text) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}
