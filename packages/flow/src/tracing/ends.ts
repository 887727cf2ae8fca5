import ts from "typescript";
import { callbackName, nameOf } from "../reading/labels.js";
import { outcomesAt, outcomesOf, returnTypesOf } from "../reading/result-types.js";
import { calledName, hasBody, unwrap, type FunctionWithBody } from "../reading/syntax.js";
import { merge, type Lead, type Step, type Tracks } from "./chart.js";
import { addStep, type Scope } from "./scope.js";

type Handler = ts.Expression | FunctionWithBody;

/** `match` has a handler for each track, and so a box for each. Other ends take both in one. */
export function traceEnd(
  scope: Scope,
  call: ts.CallExpression,
  step: Step,
  { ok, failed }: Tracks,
): Tracks {
  const name = calledName(call) ?? "";
  const handlers = name === "match" ? matchHandlers(call) : [];
  const [onOk, onErr] = handlers;
  if (!onOk || !onErr) {
    const whole =
      name === "unwrapOr" || name === "unwrapOrElse" ? step : { kind: step.kind, label: name };
    return addStep(scope, [...ok, ...failed], whole, outcomesAt(scope.checker, call));
  }
  const draw = (leads: readonly Lead[], handler: Handler, track: string) => {
    const label = (ts.isExpression(handler) ? nameOf(handler) : callbackName(handler)) || track;
    const [returned] = returnTypesOf(scope.checker.getTypeAtLocation(handler));
    const outcomes = returned && outcomesOf(scope.checker, returned);
    return addStep(scope, leads, { kind: "end", label, detail: `match ${track}` }, outcomes);
  };
  return merge(draw(ok, onOk, "ok"), draw(failed, onErr, "err"));
}

/** Turnout takes `{ ok, err }`, and neverthrow takes two arguments. */
function matchHandlers(call: ts.CallExpression): readonly (Handler | undefined)[] {
  const cases = call.arguments[0] && unwrap(call.arguments[0]);
  if (!cases || !ts.isObjectLiteralExpression(cases)) return call.arguments;
  return ["ok", "err"].map((track) => {
    const member = cases.properties.find(({ name }) => name?.getText() === track);
    if (!member || hasBody(member)) return member;
    if (ts.isPropertyAssignment(member)) return member.initializer;
    return ts.isShorthandPropertyAssignment(member) ? member.name : undefined;
  });
}
