import { marked } from "marked";
import { readPage } from "./pages.js";

const SECTIONS = {
  Start: /^(README|docs\/(getting-started|install))\.md$/,
  Guides: /^docs\/(guides\/|coming-from)/,
  Packages: /^packages\//,
  // In llms.txt, this heading marks the pages that a reader with little room can skip.
  Optional: /^docs\/(architecture|benchmarks|sample-shop)\.md$/,
  Reference: /./,
};
const ORDER = ["Start", "Guides", "Packages", "Reference", "Optional"];

const oneLine = (markdown) => markdown.replace(/\[([^\]]+)\]\([^)]+\)/g, "$1").replace(/\s+/g, " ");

/** An index of the pages, in the format of llmstxt.org. `placeOf` gives the link to a page. */
export function llmsTxt(pages, placeOf) {
  const sectionOf = (page) => Object.keys(SECTIONS).find((name) => SECTIONS[name].test(page));
  const item = (page) => {
    const [heading, next] = blocksOf(page);
    const [summary] = next.type === "paragraph" ? oneLine(next.text).split(/(?<=\.) /) : [];
    const owner = /^packages\/([^/]+)\/docs\//.exec(page)?.[1];
    const title = owner ? `@turnout/${owner}: ${heading.text}` : heading.text;
    return `- [${title}](${placeOf(page)})${summary ? `: ${summary}` : ""}`;
  };
  return join([
    "# Turnout",
    `> ${oneLine(first("paragraph", "README.md").text)}`,
    "Read [the rules for coding agents](AGENTS.md) first.",
    ...ORDER.flatMap((section) => [
      `## ${section}`,
      pages
        .filter((page) => sectionOf(page) === section)
        .map(item)
        .join("\n"),
    ]),
  ]);
}

/**
 * One page of rules, quoted from the manual so that it cannot go out of date. `relink` moves a
 * quotation's links from its page to the new one.
 */
export function agentRules(relink) {
  const quote = (type, page) => relink(first(type, page).raw.trim(), page);
  return join([
    "# Turnout: rules for coding agents",
    "These rules are for code that uses Turnout. [llms.txt](llms.txt) lists every page of the manual.",
    "## Declare an error once, return it, and check `ok`",
    quote("code", "packages/core/README.md"),
    "## Return failures, and throw only for bugs",
    quote("paragraph", "docs/when-to-throw.md"),
    quote("table", "docs/when-to-throw.md"),
    "## Avoid the mistakes that compile",
    quote("code", "packages/eslint-plugin/README.md"),
    "Run ESLint with `@turnout/eslint-plugin` to find them. Each link shows the correct code.",
    quote("table", "packages/eslint-plugin/README.md"),
    "## Read the guide before you connect another library",
    relink(blocksOf("README.md").find(isTableOfGuides).raw.trim(), "README.md"),
  ]);
}

const isTableOfGuides = ({ type, raw }) => type === "table" && raw.includes("](docs/guides/");
const blocksOf = (page) => marked.lexer(readPage(page)).filter(({ type }) => type !== "space");
const join = (blocks) => `${blocks.join("\n\n")}\n`;

function first(type, page) {
  const block = blocksOf(page).find((each) => each.type === type);
  if (!block) throw new Error(`The pages for coding agents quote a ${type} that ${page} lacks`);
  return block;
}
