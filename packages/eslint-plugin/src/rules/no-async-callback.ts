import { AST_NODE_TYPES as Syntax, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import { defineRule, type TypedFile } from "../define-rule.js";
import { endOfChain, makeAsync } from "../fixes/async-chain.js";
import { canAwait, type Rewrite } from "../fixes/expressions.js";
import { importAt } from "../fixes/imports.js";
import { suggestion } from "../fixes/suggestion.js";
import {
  coreFunctionName,
  methodCall,
  nextCall,
  receiverKind,
  type MethodCall,
} from "../types/calls.js";
import { declaredTypeAt, isReliedOn } from "../types/destination.js";
import {
  errorsOf,
  isAlways,
  mayBeAsync,
  returnTypesOf,
  valuesOf,
  type Kind,
} from "../types/kinds.js";

/** Steps that put their callback's promise into the result. */
const TRANSFORMS = /^(map|tryMap|mapErr)$/;
/** Steps that give the same type once they are async and awaited. */
const OTHER_STEPS = /^(andThen|andThrough|ensure|ensureAll|orElse|recover|tap|tapErr|finally)$/;
/** The steps of an option that lose their callback's promise. After `map`, the type shows it. */
const OPTION_STEPS = /^(andThen|filter|orElse|tap|tapNone)$/;
const STATICS = /^(try|wrap|traverse|traverseAll)$/;
const HANDS_OUT_VALUE = /^(unwrap|unwrapOr|unwrapOrElse|unwrapOrThrow)$/;

export const noAsyncCallback: Rule.RuleModule = defineRule({
  type: "problem",
  description: "Disallow an async callback in a step that does not wait for it",
  fixable: "code",
  hasSuggestions: true,
  messages: {
    method: "`{{name}}` on a `Result` does not wait for this callback. Call `toAsync()` first.",
    static: "`Result.{{name}}` does not wait for this callback. Use `AsyncResult.{{name}}`.",
    option:
      "`{{name}}` on an `Option` does not wait for this callback. Start from `AsyncOption.from`.",
    useAsyncOption: "Start from `AsyncOption.from`.",
    toAsync: "Call `toAsync()` first.",
    useAsyncResult: "Use `AsyncResult.{{name}}`.",
  },
  create(file, context) {
    function checkMethod(method: MethodCall) {
      const { call, name, property } = method;
      if (!isMisused(file, method)) return;
      const end = endOfChain(file, call);
      const fix = makeAsync(file, end, property, `toAsync().${name}`);
      const isSafe = fix && suitsSurroundings(file, method, end);
      context.report({
        node: property,
        messageId: "method",
        data: { name },
        ...(isSafe ? { fix } : { suggest: suggestion("toAsync", fix) }),
      });
    }

    function checkOption(method: MethodCall) {
      const { call, name, property, receiver } = method;
      if (!returnsPromise(file, method)) return;
      const fix = withImport(file, call, "AsyncOption", (asyncOption) => {
        if (!isAlways(file, file.typeOf(receiver), "option")) return undefined;
        const start = `${asyncOption}.from(${file.source.getText(receiver)})`;
        return makeAsync(file, endOfChain(file, call), receiver, start);
      });
      const suggest = suggestion("useAsyncOption", fix);
      context.report({ node: property, messageId: "option", data: { name }, suggest });
    }

    function checkStatic(method: MethodCall) {
      const { call, name, property, receiver } = method;
      const type = file.typeOf(call);
      const [made] = name === "wrap" ? returnTypesOf(file, type) : [type];
      const isSync = made && coreFunctionName(file, call) && isAlways(file, made, "result");
      if (!isSync || !isMisused(file, method)) return;
      const fix = withImport(file, call, "AsyncResult", (asyncResult) =>
        name === "wrap"
          ? (fixer) => fixer.replaceText(receiver, asyncResult)
          : makeAsync(file, endOfChain(file, call), receiver, asyncResult),
      );
      const suggest = suggestion("useAsyncResult", fix, { name });
      context.report({ node: property, messageId: "static", data: { name }, suggest });
    }

    return {
      CallExpression(node) {
        const method = methodCall(node);
        if (!method) return;
        const { name } = method;
        const isStepOf = (kind: Kind, ...steps: RegExp[]) =>
          steps.some((step) => step.test(name)) && receiverKind(file, method) === kind;
        if (STATICS.test(name)) checkStatic(method);
        else if (isStepOf("result", TRANSFORMS, OTHER_STEPS)) checkMethod(method);
        else if (isStepOf("option", OPTION_STEPS)) checkOption(method);
      },
    };
  },
});

function withImport(
  file: TypedFile,
  place: TSESTree.Node,
  name: "AsyncOption" | "AsyncResult",
  rewriteWith: (written: string) => Rewrite | undefined,
): TSESLint.ReportFixFunction | undefined {
  const imports = importAt(file, place, [name]);
  const rewrite = imports && rewriteWith(imports.names[name]);
  return rewrite && ((fixer) => [...imports.add(fixer), rewrite(fixer)]);
}

function suitsSurroundings(file: TypedFile, method: MethodCall, end: TSESTree.Node): boolean {
  const isUnrelied = end === method.call && !isReliedOn(file, end);
  if (canAwait(file, end)) return OTHER_STEPS.test(method.name) || isUnrelied;
  // Unless its written type says so already, the function would turn async under its callers.
  return isUnrelied && declaredTypeAt(file, end) !== undefined;
}

function isMisused(file: TypedFile, method: MethodCall): boolean {
  return returnsPromise(file, method) && !keepsPromiseOnPurpose(file, method);
}

function returnsPromise(file: TypedFile, method: MethodCall): boolean {
  return callbacksOf(method)
    .flatMap((callback) => returnTypesOf(file, file.typeOf(callback)))
    .some((returned) => mayBeAsync(file, returned));
}

function callbacksOf({ call, name }: MethodCall): TSESTree.Node[] {
  const callback = call.arguments[/^(recover|traverse)/.test(name) ? 1 : 0];
  if (callback?.type === Syntax.ArrayExpression) return callback.elements.flatMap((x) => x ?? []);
  return callback ? [callback] : [];
}

/** The promise is taken straight out again, or a written type says that the result holds one. */
function keepsPromiseOnPurpose(file: TypedFile, { call, name }: MethodCall): boolean {
  if (OTHER_STEPS.test(name)) return false;
  if (name === "map" && HANDS_OUT_VALUE.test(nextCall(call)?.name ?? "")) return true;
  const declared = declaredTypeAt(file, endOfChain(file, call));
  const held = declared ? [...valuesOf(file, declared), ...errorsOf(file, declared)] : [];
  return call.typeArguments !== undefined || held.some((type) => mayBeAsync(file, type));
}
