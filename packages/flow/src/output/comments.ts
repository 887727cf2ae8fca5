import ts from "typescript";
import type { Comment } from "../discovery/marks.js";
import type { Diagram, Drawing } from "../draw-file.js";
import { errorAt } from "../flow-error.js";
import { lineEndAt, sameLines } from "../project/text-file.js";

/** The first line of a generated comment, by which it is found again. */
export const SIGNATURE = "Drawn by turnout-flow. Edits to this comment are overwritten.";

interface Edit {
  readonly pos: number;
  readonly end: number;
  readonly text: string;
}

/** The file's text, with a fresh comment above each pipeline and none that is left over. */
export function withComments({ source, comments, diagrams }: Drawing): string {
  const { text } = source;
  const byHost = new Map<ts.Node, Diagram[]>();
  for (const diagram of diagrams) {
    const host = hostOf(diagram.node, comments);
    byHost.set(host, [...(byHost.get(host) ?? []), diagram]);
  }

  const leftOver = new Set(comments.filter(isGenerated));
  const edits: Edit[] = [];
  for (const [host, hosted] of byHost) {
    const existing = [...leftOver].find(({ node }) => node === host);
    const pos = existing?.pos ?? topOf(host, comments);
    const lineBreak = lineEndAt(text, pos) + (indentAt(text, pos) ?? "");
    const fresh = commentLines(hosted).join(lineBreak);
    if (!existing) edits.push({ pos, end: pos, text: fresh + lineBreak });
    else if (!sameLines(existing.text, fresh)) edits.push({ ...existing, text: fresh });
    if (existing) leftOver.delete(existing);
  }
  for (const { pos, end } of leftOver) {
    const lineBreak = /^(\r\n?|\n)[ \t]*/.exec(text.slice(end))?.[0] ?? "";
    edits.push({ pos, end: end + lineBreak.length, text: "" });
  }

  return edits
    .sort((a, b) => b.pos - a.pos || b.end - a.end)
    .reduce((whole, edit) => whole.slice(0, edit.pos) + edit.text + whole.slice(edit.end), text);
}

function isGenerated({ text }: Comment): boolean {
  return text.startsWith("/*") && text.replace(/^[\s/*]+/, "").startsWith(SIGNATURE);
}

/** Not a doc comment, which would take the place of the function's own in editors. */
function commentLines(diagrams: readonly Diagram[]): string[] {
  const blocks = diagrams.flatMap(({ mermaid }) => ["```mermaid", ...mermaid.split("\n"), "```"]);
  return ["/*", ...[SIGNATURE, ...blocks].map((line) => ` * ${line}`), " */"];
}

/** The nearest statement or member that begins a line, so that no line has to be broken. */
function hostOf(node: ts.Node, comments: readonly Comment[]): ts.Node {
  const { text } = node.getSourceFile();
  const host = ts.findAncestor(
    node,
    (outer) =>
      (ts.isClassElement(outer) ||
        ts.isObjectLiteralElementLike(outer) ||
        (ts.isStatement(outer) && !ts.isBlock(outer))) &&
      indentAt(text, topOf(outer, comments)) !== undefined,
  );
  if (host) return host;
  throw errorAt(node, "There is no room for a comment above this. Start it on a line of its own.");
}

/** Above the comments that touch the node, since one may be a directive for the line below it. */
function topOf(node: ts.Node, comments: readonly Comment[]): number {
  const { text } = node.getSourceFile();
  let top = node.getStart();
  let position = top;
  for (const { pos, end } of comments.filter((comment) => comment.node === node).reverse()) {
    if (/(\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(text.slice(end, position))) break;
    position = pos;
    if (indentAt(text, pos) !== undefined) top = pos;
  }
  return top;
}

/** The white space before a position, or `undefined` if anything else is before it on its line. */
function indentAt(text: string, position: number): string | undefined {
  let start = position;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return /^[\r\n]?$/.test(text[start - 1] ?? "") ? text.slice(start, position) : undefined;
}
