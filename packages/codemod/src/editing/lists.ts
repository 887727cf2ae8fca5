import type ts from "typescript";
import type { Edits } from "./edits.js";

/** The line end that a file uses. */
export function lineEndOf(source: ts.SourceFile): string {
  return /\r\n?|\n/.exec(source.text)?.[0] ?? "\n";
}

/** Removes a range, and its line if nothing else is on it. */
export function removeRange(
  edits: Edits,
  { text }: ts.SourceFile,
  start: number,
  end: number,
): void {
  const lineStart = start - indentBefore(text, start).length;
  const rest = /^[ \t]*(\r\n?|\n)?/.exec(text.slice(end)) as RegExpExecArray;
  const isAlone = rest[1] !== undefined && /^$|[\r\n]/.test(text[lineStart - 1] ?? "");
  if (isAlone) edits.replaceRange(lineStart, end + rest[0].length, "");
  else edits.replaceRange(start, end + (rest[1] === undefined ? rest[0].length : 0), "");
}

/** Takes members out of a list between braces and adds others, in the list's own layout. One has to remain. */
export function editList<Member extends ts.Node>(
  edits: Edits,
  members: ts.NodeArray<Member>,
  removed: readonly Member[],
  added: readonly string[],
): void {
  // A new member takes the place of an old one where it can.
  const pending = [...added];
  const gone = removed.filter((member) => {
    const text = pending.shift();
    if (text !== undefined) edits.replace(member, text);
    return text === undefined;
  });
  const last = members.findLast((member) => !gone.includes(member)) as Member;
  const source = last.getSourceFile();

  for (const member of gone) {
    const end = members[members.indexOf(member) + 1]?.pos ?? members.end;
    const sinceLast = members.slice(members.indexOf(last) + 1, members.indexOf(member) + 1);
    const isTail = sinceLast.length > 0 && !sinceLast.some(startsLine);
    if (isTail) edits.replaceRange(member.pos - ",".length, member.end, "");
    else removeRange(edits, source, member.getStart(), end);
  }
  const gap = startsLine(last)
    ? lineEndOf(source) + indentBefore(source.text, last.getStart())
    : " ";
  edits.close(last.end, pending.map((text) => `,${gap}${text}`).join(""));
}

function startsLine(node: ts.Node): boolean {
  return /[\r\n]/.test(node.getSourceFile().text.slice(node.pos, node.getStart()));
}

function indentBefore(text: string, position: number): string {
  let start = position;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return text.slice(start, position);
}
