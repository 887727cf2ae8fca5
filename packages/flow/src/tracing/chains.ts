import type ts from "typescript";
import { UNKNOWN_METHOD, type Method, type Role } from "../config/methods.js";
import { nameOf, pathOf } from "../reading/labels.js";
import { listedCodes, ownCodes } from "../reading/method-errors.js";
import { expectResolved, outcomesAt } from "../reading/result-types.js";
import { calledName, inlineFunction, receiverOf } from "../reading/syntax.js";
import { traceInline } from "./callbacks.js";
import { codesOn, failing, merge, type Lead, type Step, type Tracks } from "./chart.js";
import { traceEnd } from "./ends.js";
import { traceArguments } from "./expressions.js";
import { addStep, type Scope } from "./scope.js";

export function methodOf({ config }: Scope, call: ts.CallExpression): Method {
  return config.methods.get(calledName(call) ?? "") ?? UNKNOWN_METHOD;
}

/** Traces one method of a chain, given the tracks that reach it. */
export function traceMethod(scope: Scope, call: ts.CallExpression, tracks: Tracks): Tracks {
  const { checker } = scope;
  const name = calledName(call) ?? pathOf(call.expression);
  const method = methodOf(scope, call);
  const before = outcomesAt(checker, receiverOf(call) ?? call)?.codes ?? [];
  const outcomes = outcomesAt(checker, call);
  const after = outcomes?.codes ?? [];
  if (method.role === "hidden" && after.every((code) => before.includes(code))) return tracks;

  for (const node of method.plainCallback ? [call] : [...call.arguments, call])
    expectResolved(checker, node);
  const subject = call.arguments[method.selective ? 1 : 0];
  const step = stepOf(method.role === "hidden" ? "step" : method.role, name, subject);
  const ok = traceArguments(scope, call.arguments, tracks.ok);
  const { failed } = tracks;

  if (method.role === "end") return traceEnd(scope, call, step, { ok, failed });
  if (method.on === "both") {
    const codes = method.role === "side-effect" ? codesOn(failed) : after;
    return addStep(scope, [...ok, ...failed], step, { canSucceed: ok.length > 0, codes });
  }
  if (method.on === "err" && method.role !== "recovery") {
    const codes = method.role === "side-effect" ? codesOn(failed) : after;
    return merge({ ok, failed: [] }, addStep(scope, failed, step, { canSucceed: false, codes }));
  }

  const [handled, passing] = divide(failed, handles(scope, call, method, before, after));
  const own =
    method.on === "err" && !method.selective
      ? after
      : ownCodes(checker, call, method, before, after);
  if (method.role === "recovery") {
    const canSucceed = outcomes?.canSucceed ?? true;
    return merge(
      { ok, failed: passing },
      addStep(scope, handled, step, { canSucceed, codes: own }),
    );
  }

  const callback =
    subject && !method.plainCallback && handled.length === 0 && inlineFunction(subject);
  const inside =
    callback &&
    outcomes &&
    method !== UNKNOWN_METHOD &&
    traceInline(scope, callback, outcomes, () => ok);
  const drawn =
    inside || addStep(scope, [...ok, ...handled], step, { canSucceed: true, codes: own });
  return merge({ ok: [], failed: passing }, drawn);
}

function stepOf(kind: Role, method: string, subject: ts.Expression | undefined): Step {
  const label = subject && nameOf(subject);
  return label ? { kind, label, detail: method } : { kind, label: method };
}

/** Which failures go into the step, rather than past it. */
function handles(
  { checker }: Scope,
  call: ts.CallExpression,
  method: Method,
  before: readonly string[],
  after: readonly string[],
): (code: string) => boolean {
  const isRemoved = (code: string) => before.includes(code) && !after.includes(code);
  const [codes] = call.arguments;
  if (method.selective && codes) {
    const listed = listedCodes(checker, codes);
    return (code) => listed.includes(code) || isRemoved(code);
  }
  return method.role === "step" ? isRemoved : () => method.role === "recovery";
}

function divide(leads: readonly Lead[], test: (code: string) => boolean): [Lead[], Lead[]] {
  const where = (answer: boolean) =>
    leads.flatMap((lead) =>
      failing(
        [lead],
        codesOn([lead]).filter((code) => test(code) === answer),
      ),
    );
  return [where(true), where(false)];
}
