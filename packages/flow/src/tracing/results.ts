import ts from "typescript";
import type { Role } from "../config/methods.js";
import { nameOf, namesOf, pathOf, textOf } from "../reading/labels.js";
import {
  expectResolved,
  outcomesAt,
  resultBefore,
  type Outcomes,
} from "../reading/result-types.js";
import { calledName, inlineFunction, isGuard, receiverOf, unwrap } from "../reading/syntax.js";
import { traceCondition } from "./branches.js";
import { traceInline } from "./callbacks.js";
import { methodOf, traceMethod } from "./chains.js";
import { codesOn, failing, merge, type Lead, type Step, type Tracks } from "./chart.js";
import { traceArguments, traceExpression } from "./expressions.js";
import { addStep, leave, type Scope } from "./scope.js";
import { traceBody } from "./statements.js";
import { heldTracks } from "./variables.js";

/** A function has no method to tell its role, so its name has to. */
const CHECKING_NAME =
  /^(okIf|fromNullable|assert|authenticate|authori[sz]e|can|check|ensure|has|is|parse|require|validate|verify)(?![a-z])/;

/** Traces an expression that gives a result. `role` is for a call that has none of its own. */
export function traceResult(
  scope: Scope,
  expression: ts.Expression,
  leads: readonly Lead[],
  role: Role = "transform",
): Tracks {
  const { checker } = scope;
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) {
    const { yes, no } = traceCondition(scope, node.condition, leads);
    const whenTrue = traceResult(scope, node.whenTrue, yes, role);
    return merge(whenTrue, traceResult(scope, node.whenFalse, no, role));
  }
  const receiver = ts.isCallExpression(node) && resultBefore(checker, node);
  if (receiver) {
    const method = methodOf(scope, node);
    const feedsMethod = method.on === "ok" && method.role !== "hidden";
    const before = traceResult(scope, receiver, leads, feedsMethod ? "transform" : role);
    return traceMethod(scope, node, before);
  }

  expectResolved(checker, node);
  const outcomes = outcomesAt(checker, node) ?? outcomesAt(checker, expression);
  if (!outcomes) return { ok: traceExpression(scope, node, leads, "awaited"), failed: [] };
  if (ts.isCallExpression(node)) return traceFirstCall(scope, node, leads, outcomes, role);

  const ready = traceArguments(scope, [node], leads);
  return heldTracks(scope, node, ready) ?? traceValue(scope, pathOf(node), ready, outcomes);
}

/** A result that is already there needs a box only if it can still go either way. */
function traceValue(
  scope: Scope,
  label: string,
  leads: readonly Lead[],
  outcomes: Outcomes,
): Tracks {
  const { canSucceed, codes } = outcomes;
  if (codes.length === 0) return { ok: leads, failed: [] };
  const replacesAnError = leads.some((lead) => lead.codes && String(lead.codes) !== String(codes));
  if (!canSucceed && !replacesAnError) return { ok: [], failed: failing(leads, codes) };
  return addStep(scope, leads, { kind: canSucceed ? "step" : "transform", label }, outcomes);
}

function traceFirstCall(
  scope: Scope,
  call: ts.CallExpression,
  leads: readonly Lead[],
  outcomes: Outcomes,
  role: Role,
): Tracks {
  const name = calledName(call) ?? "";
  const [first] = call.arguments;
  if (/^(ok|err)(Async)?$/.test(name)) {
    const ready = call.arguments.reduce(
      (before, value) => traceExpression(scope, value, before),
      leads,
    );
    // Inference can give `ok(x)` the error type that its context expects.
    if (name.startsWith("ok")) return { ok: ready, failed: [] };
    return traceValue(scope, nameOf(call), ready, { ...outcomes, canSucceed: false });
  }
  const callback = call.arguments.map(inlineFunction).find((found) => found !== undefined);
  const isGenerator = callback?.asteriskToken && (name === "gen" || name === "safeTry");
  if (callback && (isGenerator || name === "rollbackOnErr")) {
    return traceBody(scope, callback, leads);
  }
  if (first && isGuard(call)) {
    const { ok, failed } = traceResult(scope, first, leads, role);
    return { ok, failed: leave(scope, { kind: "failed", leads: failed }) };
  }
  if (
    (name === "from" || pathOf(call.expression) === "Promise.resolve") &&
    first &&
    outcomesAt(scope.checker, first)
  ) {
    return traceResult(scope, first, leads, role);
  }

  const ready = traceArguments(scope, [call.expression, ...call.arguments], leads);
  const step = stepOf(call, CHECKING_NAME.test(name) ? "check" : role);

  // A pipeline inside `policy.run` or `db.transaction` is drawn after the call that runs it.
  const inside =
    callback &&
    traceInline(scope, callback, outcomes, () =>
      scope.chart.add(ready, { kind: "step", label: pathOf(call.expression) }),
    );
  if (!inside) return addStep(scope, ready, step, outcomes);
  const own = outcomes.codes.filter((code) => !codesOn(inside.failed).includes(code));
  return merge({ ok: [], failed: failing(inside.entered, own) }, inside);
}

/** `Result.try(parse)` is named after `parse`, as a method's step is named after its callback. */
function stepOf(call: ts.CallExpression, kind: Role): Step {
  const callee = pathOf(call.expression);
  const receiver = receiverOf(call);
  const name = calledName(call) ?? "";
  const isStatic = receiver && /(^|\.)(Result|AsyncResult|ResultAsync)$/.test(pathOf(receiver));
  const subject = name.startsWith("traverse") ? call.arguments[1] : call.arguments[0];

  if (subject && (isStatic || /^from(Safe)?Promise$/.test(name))) {
    if (name === "okIf") return { kind, label: textOf(subject), detail: name };
    const parts = ts.isObjectLiteralExpression(subject) && subject.properties.flatMap(valueOf);
    const label = parts ? namesOf(parts) : nameOf(subject);
    return { kind, label, detail: name };
  }
  const callback = call.arguments.at(-1);
  const runsCallback = callback && inlineFunction(callback) && name !== "toResult";
  return { kind, label: callee, detail: runsCallback ? nameOf(callback) : undefined };
}

function valueOf(property: ts.ObjectLiteralElementLike): ts.Expression | [] {
  if (ts.isPropertyAssignment(property)) return property.initializer;
  return ts.isShorthandPropertyAssignment(property) ? property.name : [];
}
