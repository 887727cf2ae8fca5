import { AST_NODE_TYPES as Syntax } from "@typescript-eslint/utils";
import type { TypedFile } from "../define-rule.js";
import type { FunctionNode } from "../syntax/functions.js";
import { readsOfFunction } from "../syntax/variables.js";
import { generatorKind } from "./calls.js";
import type { Kind } from "./kinds.js";

/** What a generator makes if it is given to `fn` or `gen`, in place or by its name in this file. */
export function bodyKindOf(file: TypedFile, fn: FunctionNode): Kind | undefined {
  if (!fn.generator) return undefined;
  return [fn, ...(readsOfFunction(file, fn) ?? [])]
    .map(({ parent }) =>
      parent?.type === Syntax.CallExpression ? generatorKind(file, parent) : undefined,
    )
    .find((kind) => kind !== undefined);
}
