import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import type { TypedFile } from "../define-rule.js";
import { functionReturning, outermost } from "../syntax/functions.js";
import { nextCall, receiverKind } from "../types/calls.js";
import { declaredTypeAt } from "../types/destination.js";
import { isOpen, kindOf, membersOf } from "../types/kinds.js";
import { canAwait, replaceWithAwait, type Rewrite } from "./expressions.js";

/** What a result can do and an `AsyncResult` cannot. */
const SYNC_ONLY = /^(isOk|isErr|isOkAnd|isErrAnd|transpose|toJSON|toString)$/;
/** What an option can do and an `AsyncOption` can too. */
const SHARED_BY_OPTIONS =
  /^(map|andThen|filter|orElse|tap|tapNone|match|unwrap|unwrapOr|unwrapOrElse|toNullable|toResult)$/;

/** The last call of the chain that would still be there if the chain became async at this call. */
export function endOfChain(file: TypedFile, call: TSESTree.CallExpression): TSESTree.Node {
  const next = nextCall(call);
  if (!next) return call;
  const kind = receiverKind(file, next);
  const goesOn =
    kind === "result"
      ? !SYNC_ONLY.test(next.name)
      : kind === "option" && SHARED_BY_OPTIONS.test(next.name);
  return goesOn ? endOfChain(file, next.call) : call;
}

/**
 * Rewrites part of a chain so that it becomes async, and awaits its end so that the code around it
 * sees what it saw before. It is `undefined` where the chain can be neither awaited nor returned.
 */
export function makeAsync(
  file: TypedFile,
  end: TSESTree.Node,
  part: TSESTree.Node,
  replacement: string,
): Rewrite | undefined {
  // All of the chain is replaced, so that ESLint applies one such fix to it at a time.
  const { text: source } = file.source;
  const text =
    source.slice(end.range[0], part.range[0]) +
    replacement +
    source.slice(part.range[1], end.range[1]);
  const whole = end.parent?.type === Syntax.ChainExpression ? end.parent : end;
  const isAwaited = whole.parent?.type === Syntax.AwaitExpression;
  if (!isAwaited && canAwait(file, end)) return replaceWithAwait(file, end, text);
  return isAwaited || canReturnAsync(file, end)
    ? (fixer) => fixer.replaceText(end, text)
    : undefined;
}

function canReturnAsync(file: TypedFile, end: TSESTree.Node): boolean {
  const fn = functionReturning(outermost(end));
  if (!fn || fn.generator) return false;
  const declared = declaredTypeAt(file, end);
  if (!declared || isOpen(file, declared)) return true;
  return membersOf(file, declared).some(
    (member) => kindOf(file, member)?.startsWith("async-") || member.symbol?.name === "PromiseLike",
  );
}
