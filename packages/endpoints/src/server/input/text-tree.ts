import { BadRequestError, err, ok, type Result } from "@turnout/core";
import type { TextShape } from "../../schema/text-shape.js";
import type { Pair, SentValue } from "./pairs.js";

/** What was sent under one name: `a=1` and `a[]=1` are its values, and `a[b]=1` is a member. */
export interface TextNode {
  readonly values: SentValue[];
  members: TextTree | undefined;
}

export type TextTree = Map<string, TextNode>;

const MAX_DEPTH = 5;
const MAX_MEMBERS = 1000;
const BRACKETED = /^([^[\]]+)\[(.*)]$/s;

export function leaf(values: SentValue[]): TextNode {
  return { values, members: undefined };
}

/** Sorts pairs by name. Brackets are read only after a declared field, and never within one's name. */
export function treeOf(
  pairs: readonly Pair[],
  { fields }: TextShape,
): Result<TextTree, BadRequestError> {
  const tree: TextTree = new Map();
  let members = 0;
  for (const [name, value] of pairs) {
    const [, field = name, inner] = (!fields.has(name) && BRACKETED.exec(name)) || [];
    if (inner === undefined || !fields.has(field)) {
      nodeIn(tree, name).values.push(value);
      continue;
    }
    const keys = inner.split("][", MAX_DEPTH + 2);
    if (keys.at(-1) === "") keys.pop();
    if (keys.length > MAX_DEPTH) return tooMuch(`is nested over ${MAX_DEPTH} levels deep`, field);

    let node = nodeIn(tree, field);
    for (const key of keys) {
      node.members ??= new Map();
      if (!node.members.has(key) && ++members > MAX_MEMBERS) {
        return tooMuch(`goes past the limit of ${MAX_MEMBERS} nested members`, field);
      }
      node = nodeIn(node.members, key);
    }
    node.values.push(value);
  }
  return ok(tree);
}

function nodeIn(tree: TextTree, name: string): TextNode {
  let node = tree.get(name);
  if (node === undefined) tree.set(name, (node = leaf([])));
  return node;
}

function tooMuch(what: string, field: string): Result<never, BadRequestError> {
  return err(new BadRequestError(`The field ${field} ${what}`));
}
