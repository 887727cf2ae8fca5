import type { Flow } from "../draw-flows.js";
import { errorIn } from "../flow-error.js";
import { lineEndAt, sameLines, type TextFile } from "../project/text-file.js";

const START = "<!-- turnout-flow:start -->";
const END = "<!-- turnout-flow:end -->";
const LEGEND = "Amber: check. Blue: transform. Purple: side effect. Teal: recovery.";

/** A heading and a `mermaid` block for each flow, in a form that Prettier leaves as it is. */
export function toMarkdown(flows: readonly Flow[]): string {
  const sections = flows.map(({ title, relativePath, mermaid }) =>
    [
      `## ${/^[\p{L}\p{N}][\p{L}\p{N} .,:'()/-]*$/u.test(title) ? title : codeSpan(title)}`,
      codeSpan(relativePath),
      `\`\`\`mermaid\n${mermaid}\n\`\`\``,
      `${LEGEND}\n`,
    ].join("\n\n"),
  );
  return sections.join("\n");
}

/** The page's text, with fresh diagrams between its markers. */
export function withMarkdown(page: TextFile, flows: readonly Flow[]): string {
  const between = ["\n", flows.length > 0 ? `${toMarkdown(flows)}\n` : ""].join("\n");
  const { text } = page;
  if (text.trim() === "") return `${START}${between}${END}\n`;

  const [starts, ends] = [linesEqualTo(START, text), linesEqualTo(END, text)];
  const [start, end] = [starts[0], ends[0]];
  if (start === undefined || end === undefined || end < start || starts.length + ends.length > 2) {
    throw errorIn(
      page.path,
      `Nothing was written: this file needs one line ${START} and, after it, one line ${END}. ` +
        "Put them where the diagrams go, or delete the file.",
    );
  }
  const from = start + START.length;
  if (sameLines(text.slice(from, end), between)) return text;
  return text.slice(0, from) + between.replaceAll("\n", lineEndAt(text, from)) + text.slice(end);
}

function linesEqualTo(marker: string, text: string): number[] {
  return [...text.matchAll(new RegExp(`^${marker}[ \\t]*$`, "gm"))].map(({ index }) => index);
}

function codeSpan(content: string): string {
  const text = content.replace(/\s+/g, " ").trim();
  const runs: readonly string[] = text.match(/`+/g) ?? [];
  let fence = "`";
  while (runs.includes(fence)) fence += "`";
  const padding = /^`|`$/.test(text) ? " " : "";
  return `${fence}${padding}${text}${padding}${fence}`;
}
