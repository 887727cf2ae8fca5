import ts from "typescript";
import {
  addMember,
  callOf,
  contains,
  declareReturn,
  isAsync,
  isAwaited,
  isInlineFunction,
  isPath,
  keepTypeArgument,
  standsAlone,
  type Access,
} from "../editing/syntax.js";
import { code, rewrite, type Conversion, type ManualFix } from "./conversion.js";
import { resultKindsOf } from "./symbols.js";
import { discardReturn, reportSwallowedThrow } from "./tees.js";

/** A call of one callback as core has it: `name(` + `before` + callback + `after` + `)` + `then`. */
interface Step {
  readonly name: string;
  readonly before?: string;
  readonly after?: string;
  readonly then?: string;
}

const RENAMED: Readonly<Record<string, string>> = {
  _unsafeUnwrap: "unwrap",
  _unsafeUnwrapErr: "unwrapErr",
};
const TEES: Readonly<Record<string, string>> = { andTee: "tap", orTee: "tapErr" };
const ONTO_ASYNC: Readonly<Record<string, string>> = {
  asyncMap: "map",
  asyncAndThen: "andThen",
  asyncAndThrough: "andThrough",
};

const STARTS_LATER =
  "asyncMap, asyncAndThen and asyncAndThrough became steps after toAsync(), whose callbacks start one " +
  "microtask later. What one throws is therefore a rejection. --exact keeps the timing, in longer code.";

/** Whether core has no method of this name and shape. */
export function differs(method: string): boolean {
  return (
    [RENAMED, TEES, ONTO_ASYNC].some((table) => Object.hasOwn(table, method)) ||
    ["match", "safeUnwrap"].includes(method)
  );
}

export function convertMethod(
  conversion: Conversion,
  access: Access,
  method: string,
): ManualFix | void {
  const { checker, edits } = conversion;
  const call = callOf(access);
  const kinds = resultKindsOf(
    checker.getNonNullableType(checker.getTypeAtLocation(access.expression)),
  );
  if (differs(method) && kinds.size > 1) {
    const advice = "Narrow it first, or call .toAsync() on a value that is either kind of result.";
    return { reason: `${method} is called on a union of different kinds of value.`, advice };
  }
  const kind = kinds.has("async") ? "AsyncResult" : "Result";
  const renamed = RENAMED[method];
  if (renamed !== undefined) return convertUnwrap(conversion, access, renamed);
  if (method === "safeUnwrap") return dropSafeUnwrap(conversion, access);
  if (call === undefined)
    return differs(method) ? convertBound(conversion, access, method, kind) : undefined;

  const [first, second] = call.arguments;
  if (
    differs(method) &&
    (!first || call.arguments.some(ts.isSpreadElement) || (method === "match" && !second))
  ) {
    const advice = 'See what Turnout has for this method in "Coming from neverthrow".';
    return { reason: `The arguments of ${method} are not written out.`, advice };
  }
  if (method === "match" && first && second) {
    const isInline = !/[\r\n]/.test(conversion.source.text.slice(first.pos, first.getStart()));
    edits.close(call.arguments.pos, isInline ? "{ " : "{");
    edits.open(first.getStart(), "ok: ");
    edits.open(second.getStart(), "err: ");
    edits.open(call.end - ")".length, isInline ? " }" : "}");
  } else if (differs(method) && first) {
    const {
      name,
      before = "",
      after = "",
      then = "",
    } = stepFor(conversion, call, method, kind, first);
    rename(conversion, access, name);
    edits.wrap(first, code(conversion, call, before), code(conversion, call, after));
    edits.close(call.end, then);
    if (method in TEES && !conversion.exact) {
      reportSwallowedThrow(conversion, access, first);
      discardReturn(conversion, first, kind === "AsyncResult");
    }
  }
  if (call.typeArguments) moveTypeArguments(conversion, call, method, kind);
}

function stepFor(
  { exact, names, notes }: Conversion,
  call: ts.Node,
  method: string,
  kind: string,
  callback?: ts.Node,
): Step {
  if (method in TEES) {
    const name = TEES[method] as string;
    // neverthrow swallows what the callback throws. `wrap` turns that into a result that `tap` ignores.
    return exact ? { name, before: `$${kind}.wrap(`, after: ")" } : { name };
  }
  // After `toAsync` a callback runs a microtask later, which shows unless the chain is awaited at once.
  const delayShows = !callback || !isAwaited(call);
  if (!exact && delayShows) notes.add(STARTS_LATER);
  if (!exact || !delayShows) return { name: `toAsync().${ONTO_ASYNC[method]}` };
  if (method === "asyncMap") return { name: "map", then: ".toAsync().map((pending) => pending)" };
  if (method === "asyncAndThen")
    return { name: "match", before: "{ ok: ", after: ", err: $errAsync }" };

  const value = callback ? names.fresh("value", callback) : "value";
  const [before, after] =
    !callback || isPath(callback) ? ["", `(${value})`] : [`$ok(${value}).map(`, ").unwrap()"];
  return {
    name: "match",
    before: `{ ok: (${value}) => ${before}`,
    after: `${after}.map(() => ${value}), err: $errAsync }`,
  };
}

function rename({ edits }: Conversion, access: Access, name: string): void {
  if (ts.isPropertyAccessExpression(access)) return edits.replace(access.name, name);
  edits.replaceRange(
    access.expression.end,
    access.end,
    `${access.questionDotToken ? "?." : "."}${name}`,
  );
}

/** The first type parameter of core's methods is the result itself, so the callbacks get the types. */
function moveTypeArguments(
  conversion: Conversion,
  call: ts.CallExpression,
  method: string,
  kind: string,
): void {
  const { edits, names, textOf } = conversion;
  const typeArguments = call.typeArguments as ts.NodeArray<ts.TypeNode>;
  const types = typeArguments.map(textOf);
  keepTypeArgument(edits, typeArguments);

  call.arguments.forEach((callback, index) => {
    if (method === "unwrapOr") return addMember(edits, callback, ` as ${types[0]}`);
    if (!isInlineFunction(callback)) return;
    const returned = conversion.checker
      .getTypeAtLocation(callback)
      .getCallSignatures()[0]
      ?.getReturnType();
    const members = returned?.isUnion() ? returned.types : [returned];
    const isLater = members.map((member) => member?.getProperty("then") !== undefined);
    /** Declares the sync type, the async one, or both, by what the callback returns. */
    const declare = (write: (isLater: boolean) => string) =>
      declareReturn(edits, callback, [...new Set(isLater.toSorted().map(write))].join(" | "));

    if (["match", "map", "mapErr", "asyncMap", "then"].includes(method)) {
      const type = types[index] ?? types[0];
      const isAwaitedByStep =
        method === "asyncMap" || (kind === "AsyncResult" && method !== "match");
      const promise = isAsync(callback) ? "Promise" : "PromiseLike";
      return declare((later) => (isAwaitedByStep && later ? `${promise}<${type}>` : `${type}`));
    }
    // With one type argument, the other steps are given a whole result type, or just its error.
    if (types.length === 2) {
      const nameOf = (later: boolean) => names.of(later ? "AsyncResult" : "Result", call, "type");
      declare((later) => `${nameOf(later)}<${types.join(", ")}>`);
    }
  });
}

function convertUnwrap(conversion: Conversion, access: Access, name: string): ManualFix | void {
  if (isCaughtAndRead(access)) {
    return {
      reason: "The catch reads neverthrow's { data, message }. Turnout throws an UnwrapError.",
      advice: `Write ${name}(), and read what the result held from the error's cause.`,
    };
  }
  rename(conversion, access, name);
  // Its option asks for a stack, which an UnwrapError always has.
  const call = callOf(access);
  if (call?.arguments.length) conversion.edits.replaceRange(call.arguments.pos, call.end, ")");
}

function isCaughtAndRead(node: ts.Node): boolean {
  const block = ts.findAncestor(node, (each) =>
    ts.isFunctionLike(each)
      ? "quit"
      : ts.isTryStatement(each.parent ?? each) &&
        (each.parent as ts.TryStatement).tryBlock === each,
  );
  const clause = (block?.parent as ts.TryStatement | undefined)?.catchClause;
  const isData = (each: ts.Node) => ts.isIdentifier(each) && each.text === "data";
  return clause?.variableDeclaration !== undefined && contains(clause, isData);
}

function dropSafeUnwrap({ edits }: Conversion, access: Access): ManualFix | void {
  const call = callOf(access);
  const user = call && ts.findAncestor(call.parent, (node) => !ts.isParenthesizedExpression(node));
  if (call && user && ts.isYieldExpression(user) && user.asteriskToken) {
    const dot = access.getChildAt(1).getStart();
    const hasComment = access.getSourceFile().text.slice(access.expression.end, dot).trim() !== "";
    return edits.replaceRange(hasComment ? dot : access.expression.end, call.end, "");
  }
  return {
    reason: "safeUnwrap is used apart from yield*.",
    advice: "Pass the result itself on, and yield* that.",
  };
}

/** `result.match.bind(result)` becomes a function that takes what neverthrow's method took. */
function convertBound(
  conversion: Conversion,
  access: Access,
  method: string,
  kind: string,
): ManualFix | void {
  const { parent, expression: receiver } = access;
  const bind =
    ts.isPropertyAccessExpression(parent) && parent.name.text === "bind"
      ? callOf(parent)
      : undefined;
  const result = receiver.getText();
  if (
    !bind ||
    !isPath(receiver) ||
    bind.arguments.map((each) => each.getText()).join() !== result
  ) {
    const advice = "Call it inside an arrow function, and run this again.";
    return {
      reason: `${method} is passed on without its result, and Turnout's takes other arguments.`,
      advice,
    };
  }
  const takes = (side: string, returned: string) =>
    `«: (input: $${side}<typeof RESULT>) => ${returned}»`;
  let template = `«<A, B = A>»(onOk${takes("ValueOf", "A")}, onErr${takes("ErrorOf", "B")}) => RESULT.match({ ok: onOk, err: onErr })`;
  if (method !== "match") {
    const { name, before = "", after = "", then = "" } = stepFor(conversion, bind, method, kind);
    if (method in TEES && !conversion.exact) reportSwallowedThrow(conversion, access);
    const isChained = method.startsWith("asyncAnd");
    const step = takes(
      method === "orTee" ? "ErrorOf" : "ValueOf",
      isChained ? "$AsyncResult<T, E>" : "T",
    );
    template = `«<${isChained ? "T, E" : "T"}>»(step${step}) => RESULT.${name}(${before}step${after})${then}`;
  }
  const text = code(conversion, bind, template).replaceAll("RESULT", () => result);
  rewrite(conversion, bind, standsAlone(bind) ? text : `(${text})`);
}
