import ts from "typescript";
import {
  addMember,
  addSuffix,
  callOf,
  contains,
  isAsync,
  keepTypeArgument,
  standsAlone,
  type Invocation,
} from "../editing/syntax.js";
import { code, rewrite, type Conversion, type ManualFix } from "./conversion.js";
import { resultKindsOf } from "./symbols.js";

type Convert = (conversion: Conversion, call: Invocation, args: Arguments) => ManualFix | void;
type Arguments = readonly [first: ts.Expression, second?: ts.Expression];

interface Operation {
  readonly call: Convert;
  /** What stands in for the function where it is passed on and not called. */
  readonly value: string;
}

const FIRST_ERROR = ".mapErr(({ errors }) => errors[0])";
const EVERY_ERROR = ".mapErr(({ errors }) => [...errors])";

/** Every function of neverthrow's that core has nothing of the same name for. */
export const FUNCTIONS: Readonly<Record<string, Operation>> = {
  "Result.fromThrowable": wrapping("Result", "T"),
  "ResultAsync.fromThrowable": wrapping("AsyncResult", "PromiseLike<T>"),
  "Result.combine": { call: combining("Result", ""), value: "$Result.all" },
  "Result.combineWithAllErrors": collecting("Result", EVERY_ERROR),
  // `AsyncResult.all` would fail with the first to arrive, and without waiting for the others.
  "ResultAsync.combine": collecting("AsyncResult", FIRST_ERROR),
  "ResultAsync.combineWithAllErrors": collecting("AsyncResult", EVERY_ERROR),
  "ResultAsync.fromPromise": {
    call: fromPromise,
    value:
      "«<T, E>»(promise«: PromiseLike<T>», toError«: (thrown: unknown) => E») => $AsyncResult.try(() => promise, toError)",
  },
  "ResultAsync.fromSafePromise": {
    call(conversion, call, [promise]) {
      castToTypeArguments(conversion, call, "AsyncResult");
      rewrite(conversion, call.expression, code(conversion, call, "$AsyncResult.from"));
      addMember(conversion.edits, promise, code(conversion, call, ".then($ok)"));
    },
    value:
      "«<T>»(promise«: PromiseLike<T>») => $AsyncResult.from(promise.then((value) => $ok(value)))",
  },
  safeTry: { call: safeTry, value: "" },
};

/** Converts a function that is passed on, or assigned, rather than called. */
export function convertFunctionValue(
  conversion: Conversion,
  node: ts.Node,
  { value }: Operation,
): ManualFix | void {
  if (value === "") {
    const advice = "Use Result.gen for a generator, or AsyncResult.gen for an async one.";
    return { reason: "safeTry is passed on, so its kind of generator is not known.", advice };
  }
  const text = code(conversion, node, value);
  if (ts.isShorthandPropertyAssignment(node.parent))
    return rewrite(conversion, node, `${node.getText()}: ${text}`);
  rewrite(conversion, node, standsAlone(node) || !text.includes("=>") ? text : `(${text})`);
}

/** Core's functions infer both sides, so explicit ones become the type of the whole call. */
export function castToTypeArguments(
  conversion: Conversion,
  call: Invocation,
  kind: string,
  defaultError = "never",
): void {
  if (!call.typeArguments) return;
  const [value, error = defaultError] = call.typeArguments.map(conversion.textOf);
  keepTypeArgument(conversion.edits, call.typeArguments);
  addSuffix(
    conversion.edits,
    call,
    ` as ${conversion.names.of(kind, call, "type")}<${value}, ${error}>`,
  );
}

function wrapping(kind: "Result" | "AsyncResult", returned: string): Operation {
  return {
    value: `«<A extends unknown[], T, E = unknown>»(operation«: (...args: A) => ${returned}», toError = (thrown«: unknown») => thrown« as E») => $${kind}.wrap(operation, toError)`,
    call(conversion, call, [operation, toError]) {
      const manualFix = kind === "AsyncResult" && checkAsyncMapper(conversion, toError);
      if (manualFix) return manualFix;
      const { edits, checker } = conversion;
      const types = call.typeArguments?.map(conversion.textOf);
      const error = types?.at(-1);
      // Without a mapper core would give an ExceptionError, where neverthrow gives what was thrown.
      const asThrown = error ? `(thrown) => thrown as ${error}` : "(thrown) => thrown";
      // Wrapping a function only to call it at once is what `try` does.
      const run = conversion.exact || types ? undefined : callOf(call);
      const isTry = run?.arguments.length === 0;
      if (isTry) edits.replaceRange(call.end, run.end, "");
      rewrite(
        conversion,
        call.expression,
        code(conversion, call, `$${kind}.${isTry ? "try" : "wrap"}`),
      );
      if (kind === "Result" && types && call.typeArguments?.[0]) {
        rewrite(
          conversion,
          call.typeArguments[0],
          `Parameters<${types[0]}>, ReturnType<${types[0]}>`,
        );
      }
      // `wrap` passes its `this` on, and a browser's `fetch` throws when called as another's method.
      const unbound = isHostFunction(conversion, operation) ? ".bind(undefined)" : "";
      if (toError === undefined) return edits.close(operation.end, `${unbound}, ${asThrown}`);
      edits.close(operation.end, unbound);
      const type = checker.getTypeAtLocation(toError);
      if (type.flags & ts.TypeFlags.Undefined) rewrite(conversion, toError, asThrown);
      else if (checker.getNonNullableType(type) !== type)
        addMember(edits, toError, ` ?? (${asThrown})`);
    },
  };
}

/** Whether this names a global function that is not the language's own. */
function isHostFunction({ checker }: Conversion, node: ts.Node): boolean {
  if (!ts.isIdentifier(node)) return false;
  const symbol = checker.resolveName(node.text, undefined, ts.SymbolFlags.Function, false);
  const file = symbol?.valueDeclaration?.getSourceFile().fileName;
  return (
    file !== undefined && symbol === checker.getSymbolAtLocation(node) && !file.includes("/lib.es")
  );
}

function collecting(kind: "Result" | "AsyncResult", pickErrors: string): Operation {
  return {
    call: combining(kind, pickErrors),
    value: `«<T, E>»(results«: readonly $${kind}<T, E>[]») => $${kind}.collect(results)${pickErrors}`,
  };
}

function combining(kind: "Result" | "AsyncResult", pickErrors: string): Convert {
  return (conversion, call) => {
    const { edits } = conversion;
    const gathers = pickErrors !== "" && canFail(conversion, call);
    if (call.typeArguments) keepTypeArgument(edits, call.typeArguments);
    rewrite(
      conversion,
      call.expression,
      code(conversion, call, `$${kind}.${gathers ? "collect" : "all"}`),
    );
    if (gathers) edits.close(call.end, pickErrors);
  };
}

/** With nothing to gather, `collect` has no error whose members could be read. */
function canFail({ checker }: Conversion, call: Invocation): boolean {
  const type = checker.getTypeAtLocation(call);
  const [, error] = type.aliasTypeArguments ?? checker.getTypeArguments(type as ts.TypeReference);
  const member = error && checker.isArrayType(error) ? error.getNumberIndexType() : error;
  return member === undefined || (member.flags & ts.TypeFlags.Never) === 0;
}

function fromPromise(
  conversion: Conversion,
  call: Invocation,
  [promise, toError]: Arguments,
): ManualFix | void {
  const manualFix = checkAsyncMapper(conversion, toError);
  if (manualFix) return manualFix;
  const { edits, exact } = conversion;
  if (!exact || canBeDeferred(conversion, promise)) {
    rewrite(conversion, call.expression, code(conversion, call, "$AsyncResult.try"));
    return edits.open(promise.getStart(), exact ? "() => " : "");
  }
  // A callback of `try` would also catch a throw from before the promise exists, and hide what has been narrowed.
  castToTypeArguments(conversion, call, "AsyncResult");
  rewrite(conversion, call.expression, code(conversion, call, "$okAsync"));
  edits.close(promise.end, ").tryMap((pending) => pending");
}

/** Whether an expression cannot throw, and has the same type inside a callback. */
function canBeDeferred(conversion: Conversion, node: ts.Node): boolean {
  const { checker } = conversion;
  const isSafe = (part: ts.Node) => canBeDeferred(conversion, part);
  if (ts.isCallExpression(node)) {
    const callee = checker.getResolvedSignature(node)?.declaration;
    const onlyRejects = callee !== undefined && isAsync(callee);
    return onlyRejects && isSafe(node.expression) && node.arguments.every(isSafe);
  }
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
    const symbol = checker.getSymbolAtLocation(node);
    if (!symbol || symbol.flags & ts.SymbolFlags.Accessor) return false;
    const declared = checker.getTypeOfSymbol(symbol);
    const isNarrowed =
      declared !== checker.getTypeAtLocation(node) || declared.flags & ts.TypeFlags.Any;
    return !isNarrowed && (ts.isIdentifier(node) || isSafe(node.expression));
  }
  return ts.isLiteralExpression(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

function checkAsyncMapper(
  { checker }: Conversion,
  toError: ts.Node | undefined,
): ManualFix | undefined {
  const [signature] = toError ? checker.getTypeAtLocation(toError).getCallSignatures() : [];
  if (!signature?.getReturnType().getProperty("then")) return undefined;
  return {
    reason:
      "The error mapper gives a promise, which neverthrow keeps as the error and Turnout awaits.",
    advice:
      "Write AsyncResult.try(() => promise, toError), and drop the await where the error is read.",
  };
}

function safeTry(conversion: Conversion, call: Invocation, [body]: Arguments): ManualFix | void {
  const { checker } = conversion;
  const type = checker.getTypeAtLocation(call);
  const kind = type.getProperty("then") ? "AsyncResult" : "Result";
  const [signature] = checker.getTypeAtLocation(body).getCallSignatures();
  if (cleansUp(checker, [body, signature?.declaration ?? body])) {
    return {
      reason:
        "After a failed yield*, Turnout runs finally blocks and disposes of what `using` holds. neverthrow does neither.",
      advice: `Write ${kind}.gen in place of safeTry, if that clean-up should run.`,
    };
  }
  // In older versions an async body gives a promise of a result.
  const isPromise = kind === "AsyncResult" && !resultKindsOf(type).has("async");
  if (isPromise && !ts.isAwaitExpression(call.parent))
    conversion.edits.wrap(call, "Promise.resolve(", ")");
  castToTypeArguments(conversion, call, kind);
  rewrite(conversion, call.expression, code(conversion, call, `$${kind}.gen`));
}

/** Looks into the generators that the code calls too, since they are closed along with it. */
function cleansUp(checker: ts.TypeChecker, code: readonly ts.Node[]): boolean {
  // A Set visits what is added while it is iterated, and adds nothing twice.
  const bodies = new Set(code);
  const test = (node: ts.Node) => {
    const callee = ts.isCallExpression(node) && checker.getResolvedSignature(node)?.declaration;
    if (callee && (callee as ts.FunctionLikeDeclaration).asteriskToken) bodies.add(callee);
    return cleansUpAfterYield(node);
  };
  for (const body of bodies) if (contains(body, test)) return true;
  return false;
}

function cleansUpAfterYield(node: ts.Node): boolean {
  if (ts.isVariableDeclarationList(node)) return (node.flags & ts.NodeFlags.Using) !== 0;
  if (!ts.isTryStatement(node) || !node.finallyBlock) return false;
  return [node.tryBlock, node.catchClause].some(
    (part) => part && contains(part, ts.isYieldExpression),
  );
}
