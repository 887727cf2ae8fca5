import ts from "typescript";
import { UNKNOWN_METHOD, type Method } from "../config/methods.js";
import { nameOf, pathOf } from "../reading/labels.js";
import { listedCodes, ownCodes } from "../reading/method-errors.js";
import { expectResolved, outcomesAt, type Outcomes } from "../reading/result-types.js";
import { calledName, inlineFunction, receiverOf } from "../reading/syntax.js";
import { traceInline } from "./callbacks.js";
import { codesOn, failing, merge, type Lead, type Step, type Tracks } from "./chart.js";
import { traceEnd } from "./ends.js";
import { traceArguments } from "./expressions.js";
import { addStep, type Scope } from "./scope.js";

/** One method call of a chain, with what the types say about it. */
interface Link {
  readonly call: ts.CallExpression;
  readonly method: Method;
  readonly step: Step;
  /** The argument that the step is named after. */
  readonly subject: ts.Expression | undefined;
  /** The codes of the chain up to this call. */
  readonly before: readonly string[];
  readonly after: Outcomes;
}

export function methodOf({ config }: Scope, call: ts.CallExpression): Method {
  return config.methods.get(calledName(call) ?? "") ?? UNKNOWN_METHOD;
}

/** Traces one method of a chain, given the tracks that reach it. */
export function traceMethod(scope: Scope, call: ts.CallExpression, reaching: Tracks): Tracks {
  const { checker } = scope;
  const link = linkOf(scope, call);
  const { method, step, before, after } = link;
  if (method.role === "hidden" && after.codes.every((code) => before.includes(code))) {
    const isQuestion = checker.getTypeAtLocation(call).flags & ts.TypeFlags.BooleanLike;
    return isQuestion ? { ok: [...reaching.ok, ...reaching.failed], failed: [] } : reaching;
  }

  const typed = method.plainCallback ? [call] : [...call.arguments, call];
  for (const node of typed) expectResolved(checker, node);
  const tracks = { ...reaching, ok: traceArguments(scope, call.arguments, reaching.ok) };

  if (method.role === "end") return traceEnd(scope, call, step, tracks);
  if (method.on === "ok") return traceOnSuccess(scope, link, tracks);
  if (method.on === "err" && method.role === "recovery") return traceRecovery(scope, link, tracks);
  return traceOnFailure(scope, link, tracks);
}

function linkOf(scope: Scope, call: ts.CallExpression): Link {
  const method = methodOf(scope, call);
  const name = calledName(call) ?? pathOf(call.expression);
  const subject = call.arguments[method.selective ? 1 : 0];
  const label = subject && nameOf(subject);
  const kind = method.role === "hidden" ? "step" : method.role;
  return {
    call,
    method,
    subject,
    step: label ? { kind, label, detail: name } : { kind, label: name },
    before: outcomesAt(scope.checker, receiverOf(call) ?? call)?.codes ?? [],
    after: outcomesAt(scope.checker, call) ?? { canSucceed: true, codes: [] },
  };
}

function traceOnSuccess(scope: Scope, link: Link, { ok, failed }: Tracks): Tracks {
  const { call, method, step, subject, before, after } = link;
  // An unknown method must act on the failures that are gone after it.
  const isUnknown = step.kind === "step";
  const [handled, passing] = divide(failed, (code) => isUnknown && isRemoved(link, code));

  const callback = subject && !isUnknown && !method.plainCallback && inlineFunction(subject);
  const inside = callback && traceInline(scope, callback, after, () => ok);
  const codes = ownCodes(scope.checker, call, method, before, after.codes);
  const drawn = inside || addStep(scope, [...ok, ...handled], step, { canSucceed: true, codes });
  return merge({ ok: [], failed: passing }, drawn);
}

function traceRecovery(scope: Scope, link: Link, { ok, failed }: Tracks): Tracks {
  const { call, method, step, before, after } = link;
  const list = method.selective && call.arguments[0];
  if (!list) return merge({ ok, failed: [] }, addStep(scope, failed, step, after));

  const listed = listedCodes(scope.checker, list);
  const [handled, passing] = divide(
    failed,
    (code) => listed.includes(code) || isRemoved(link, code),
  );
  const codes = ownCodes(scope.checker, call, method, before, after.codes);
  return merge({ ok, failed: passing }, addStep(scope, handled, step, { ...after, codes }));
}

/** For steps such as `mapErr`, `tapErr` and `finally`, which leave a failure a failure. */
function traceOnFailure(
  scope: Scope,
  { method, step, after }: Link,
  { ok, failed }: Tracks,
): Tracks {
  const codes = method.role === "side-effect" ? codesOn(failed) : after.codes;
  return method.on === "both"
    ? addStep(scope, [...ok, ...failed], step, { canSucceed: ok.length > 0, codes })
    : merge({ ok, failed: [] }, addStep(scope, failed, step, { canSucceed: false, codes }));
}

function isRemoved({ before, after }: Link, code: string): boolean {
  return before.includes(code) && !after.codes.includes(code);
}

/** Splits failure edges into those of the codes that pass a test, and those of the rest. */
function divide(leads: readonly Lead[], test: (code: string) => boolean): [Lead[], Lead[]] {
  const where = (answer: boolean) =>
    leads.flatMap((lead) => {
      const codes = codesOn([lead]).filter((code) => test(code) === answer);
      return failing([lead], codes);
    });
  return [where(true), where(false)];
}
