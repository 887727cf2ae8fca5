import ts from "typescript";

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Orders the edits at one position. */
  readonly rank: number;
}

const countLines = (text: string) => text.split(/\r\n?|\n/).length;

/**
 * Small changes to one file's text. Nodes are edited from the outside in, so what an outer node puts
 * around an inner one stays outside of what that one gets.
 */
export class Edits {
  readonly #source: ts.SourceFile;
  readonly #edits: Edit[] = [];

  constructor(source: ts.SourceFile) {
    this.#source = source;
  }

  /** Puts text in front of what starts here. */
  open(position: number, text: string): void {
    this.#edits.push({ start: position, end: position, text, rank: this.#edits.length + 1 });
  }

  /** Puts text behind what ends here. */
  close(position: number, text: string): void {
    this.#edits.push({ start: position, end: position, text, rank: -this.#edits.length });
  }

  wrap(node: ts.Node, opening: string, closing: string): void {
    this.open(node.getStart(), opening);
    this.close(node.end, closing);
  }

  replace(node: ts.Node, text: string): void {
    this.replaceRange(node.getStart(), node.end, text);
  }

  /** Edits that are made within the range, before or after this one, go with it. */
  replaceRange(start: number, end: number, text: string): void {
    this.#edits.push({ start, end, text, rank: Number.MAX_SAFE_INTEGER - end });
  }

  /** The file with every edit made, or as much of it as comes before a position. */
  apply(until: number = Infinity): string {
    const { text } = this.#source;
    let [result, cursor] = ["", 0];
    let written = -1;
    for (const edit of this.#edits.toSorted((a, b) => a.start - b.start || a.rank - b.rank)) {
      if (edit.start < cursor || edit.start >= until) continue;
      const wouldJoin =
        edit.start !== written &&
        edit.text.startsWith("(") &&
        followsOpenStatement(this.#source, edit.start);
      result += text.slice(cursor, edit.start) + (wouldJoin ? ";" : "") + edit.text;
      written = edit.start;
      cursor = edit.end;
    }
    return result + text.slice(cursor, until);
  }

  /** Whether these words at a position are replaced, and not written anywhere else. */
  drops(position: number, words: string): boolean {
    return (
      this.#edits.some(({ start, end }) => start <= position && position < end) &&
      !this.#edits.some(({ text }) => text.includes(words))
    );
  }

  /** The line, from 1, on which a node starts after the edits. */
  lineOf(node: ts.Node): number {
    return countLines(this.apply(node.getStart()));
  }
}

/** Whether a statement starts here after one without a semicolon, which a `(` would go on as a call. */
function followsOpenStatement(node: ts.Node, position: number): boolean {
  let previous: ts.Node | undefined;
  const child = node.forEachChild((each) => {
    if (each.end > position) return each;
    previous = each;
    return undefined;
  });
  if (child === undefined) return false;
  if (!ts.isExpressionStatement(child) || child.getStart() !== position)
    return followsOpenStatement(child, position);
  const last = "statements" in node ? previous?.getLastToken() : undefined;
  if (last === undefined || last.kind === ts.SyntaxKind.SemicolonToken) return false;
  return !ts.isBlock(last.parent) || ts.isExpression(last.parent.parent);
}
