import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import GithubSlugger from "github-slugger";
import { marked } from "marked";
import { markdownFiles } from "./pages.js";

const CODE = /^(?<fence>`{3,})[^]*?^\k<fence>|(?<ticks>`+)[^]*?\k<ticks>/;
const DEFINITION = /^\[[^\]]+\]: .*\n?/;
const LINK =
  /(?<bang>!?)\[(?<text>(?:[^\][]|\[[^\]]*\])*)\](?:\((?<inline>[^)\s]+)\)|\[(?<label>[^\]]*)\])?/;
const PARTS = new RegExp(`${CODE.source}|(?<definition>${DEFINITION.source})|${LINK.source}`, "gm");

/**
 * Replaces each link from a page to another file with what `replace` returns. It is given the link's
 * `text`, its `target` as a path from the root, and `to(file)`, which writes the same link to another
 * file. Links by reference become inline links.
 */
export function rewriteLinks(markdown, page, replace) {
  const { links: definitions } = marked.lexer(markdown);
  return markdown.replace(PARTS, (whole, ...rest) => {
    const { definition, bang, text, inline, label } = rest.at(-1);
    if (definition) return "";
    const href = inline ?? definitions[(label || text)?.toLowerCase()]?.href;
    if (href === undefined) return whole;
    const write = (destination) => `${bang}[${text}](${destination})`;
    if (URL.canParse(href) || href.startsWith("#")) return write(href);
    const [file, anchor] = href.split(/(?=#)/);
    const to = (other) => write(other + (anchor ?? ""));
    return replace({ text, target: path.posix.join(page, "..", file), to });
  });
}

/** The links in a folder's pages that lead out of the folder, to no file, or to no heading. */
export function brokenLinks(folder, pages = markdownFiles(folder)) {
  const anchors = new Map();
  function resolves(page, href) {
    const [file, anchor] = href.split("#");
    const target = file ? path.resolve(page, "..", file) : page;
    if (path.relative(folder, target).startsWith("..") || !existsSync(target)) return false;
    if (anchor === undefined) return true;
    if (!anchors.has(target)) anchors.set(target, anchorsOf(target));
    return anchors.get(target).includes(anchor);
  }
  return [...pages].flatMap((page) =>
    tokensOf(page, "link", "image")
      .filter(({ href }) => !URL.canParse(href) && !resolves(page, href))
      .map(({ href }) => `${path.relative(folder, page)}: ${href}`),
  );
}

function anchorsOf(page) {
  const slugger = new GithubSlugger();
  return tokensOf(page, "heading").map(({ text }) => slugger.slug(text));
}

function tokensOf(page, ...types) {
  const found = [];
  marked.walkTokens(
    marked.lexer(readFileSync(page, "utf8")),
    (token) => void (types.includes(token.type) && found.push(token)),
  );
  return found;
}
