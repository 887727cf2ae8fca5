import ts from "typescript";
import { childrenOf } from "../reading/syntax.js";

export const MARK = "@resultFlow";

/** A line comment must begin with the tag, so that commented-out code and prose mark nothing. */
const TAG = /(?:^\/\/+\s*|^\/\*(?:[^]*?[\s*])??)@resultFlow(?![\w$])(.*)/;

export interface Comment {
  readonly pos: number;
  readonly end: number;
  readonly text: string;
  /** The outermost node that begins right after it, or else the token that does. */
  readonly node: ts.Node;
}

export interface Mark extends Comment {
  readonly title: string | undefined;
}

/** Walks tokens, not text, so that a string that looks like a comment is not taken for one. */
export function commentsOf(source: ts.SourceFile): Comment[] {
  const comments = new Map<number, Comment>();
  const visit = (node: ts.Node) => {
    if (ts.isJSDoc(node) || ts.isJsxText(node)) return;
    if (node !== source && node.kind !== ts.SyntaxKind.SyntaxList) {
      const ranges = [
        ...(ts.getTrailingCommentRanges(source.text, node.pos) ?? []),
        ...(ts.getLeadingCommentRanges(source.text, node.pos) ?? []),
      ];
      for (const { pos, end } of ranges) {
        if (!comments.has(pos))
          comments.set(pos, { pos, end, text: source.text.slice(pos, end), node });
      }
    }
    node.getChildren(source).forEach(visit);
  };
  visit(source);
  return [...comments.values()].sort((a, b) => a.pos - b.pos);
}

export function marksAmong(comments: readonly Comment[]): Mark[] {
  return comments.flatMap((comment) => {
    const rest = TAG.exec(comment.text.replace(/\*+\/$/, ""))?.[1];
    if (rest === undefined) return [];
    const title = rest
      .replace(/(^|\s)@\w.*/, "")
      .replace(/\s+/g, " ")
      .trim();
    return { ...comment, node: markedNode(comment.node), title: title || undefined };
  });
}

/** A comment between a decorator and its method comes before a modifier or the name. */
function markedNode(node: ts.Node): ts.Node {
  const { parent } = node;
  const isDecorated = childrenOf(parent).some(ts.isDecorator);
  return isDecorated && (ts.isModifierLike(node) || ts.isPropertyName(node)) ? parent : node;
}
