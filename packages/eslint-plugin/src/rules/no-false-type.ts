import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import ts from "typescript";
import { defineRule, type TypedFile } from "../define-rule.js";
import { coreFunctionName, signatureOf } from "../types/calls.js";
import { errorsOf, isNullish, membersOf, returnTypesOf } from "../types/kinds.js";
import { CORE, packagesOf } from "../types/origin.js";

/** The HTTP client's options that decide a call's value, by the name of their type parameter. */
const HTTP_OPTIONS = new Map([
  ["Schema", "schema"],
  ["As", "as"],
  ["Optional", "optional"],
  ["WithResponse", "withResponse"],
]);

/** An argument or an option that the call's type relies on. */
interface Dependency {
  readonly name: string;
  /** The type of what was passed, if anything was. */
  readonly passed?: ts.Type | undefined;
  /** What the call's type takes from it. */
  readonly claimed?: ts.Type;
}

export const noFalseType: Rule.RuleModule = defineRule({
  type: "problem",
  description: "Disallow a call whose type relies on an argument that may be missing",
  messages: {
    missing: "A type argument changes nothing at run time. Pass {{name}}, or remove it.",
    uncertain:
      "This call is typed as if {{name}} were given, but it may be `undefined`. Give it a default with `??`.",
  },
  create: (file, context) => ({
    CallExpression(call) {
      if (call.arguments.some(({ type }) => type === Syntax.SpreadElement)) return;
      for (const { name, passed, claimed } of dependenciesOf(file, call)) {
        const members = passed ? membersOf(file, passed) : [];
        if (members.every(isNullish)) {
          context.report({ node: call, messageId: "missing", data: { name } });
        } else if (members.some(isNullish) && !(claimed && isGeneric(claimed))) {
          context.report({ node: call, messageId: "uncertain", data: { name } });
        }
      }
    },
  }),
});

function dependenciesOf(file: TypedFile, call: TSESTree.CallExpression): Dependency[] {
  const signature = signatureOf(file, call);
  const [owner] = signature?.declaration?.typeParameters ? packagesOf(signature.parameters[0]) : [];
  if (owner === "@turnout/http") return httpOptions(file, call);
  if (owner !== CORE) return [];
  if (signature?.parameters[1]?.name === "toError") return toError(file, call);
  // The first type argument of `compose` is for the parameters, and each other is for a step.
  const lacksStep = (call.typeArguments?.params.length ?? 0) > call.arguments.length + 1;
  return lacksStep && coreFunctionName(file, call) === "compose" ? [{ name: "its step" }] : [];
}

/** The callee's type parameters that have a default, which is the type when no argument is passed. */
function defaultsOf(file: TypedFile, call: TSESTree.CallExpression) {
  const declaration = signatureOf(file, call)?.declaration;
  const generic = membersOf(file, file.typeOf(call.callee))
    .flatMap((member) => member.getCallSignatures())
    .find((signature) => signature.declaration === declaration);
  return (generic?.typeParameters ?? []).flatMap((parameter, index) => {
    const fallback = parameter.getDefault();
    const node = call.typeArguments?.params[index];
    const stated = node && file.typeOf(node);
    return fallback ? [{ name: parameter.symbol.name, fallback, stated }] : [];
  });
}

function toError(file: TypedFile, call: TSESTree.CallExpression): Dependency[] {
  const { checker } = file;
  const [error] = defaultsOf(file, call);
  const passed = call.arguments[1] && file.typeOf(call.arguments[1]);
  const made = passed?.getNonNullableType().getCallSignatures()[0]?.getReturnType();
  const claimed = error?.stated ?? (made && checker.getAwaitedType(made));
  if (!error || !claimed) return [];
  // A declared type that has room for the `ExceptionError` is all that other code sees.
  const declared = checker.getContextualType(file.tsNodeOf(call) as ts.Expression);
  const results = declared ? [declared, ...returnTypesOf(file, declared)] : [];
  const errors = [claimed, ...results.flatMap((result) => errorsOf(file, result))];
  const isTrue = errors.some((type) => checker.isTypeAssignableTo(error.fallback, type));
  return isTrue ? [] : [{ name: "`toError`", passed, claimed }];
}

function httpOptions(file: TypedFile, call: TSESTree.CallExpression): Dependency[] {
  const { checker, program } = file;
  const last = call.arguments.at(-1);
  const options = last && checker.getApparentType(file.typeOf(last).getNonNullableType());
  if (!options || options.flags & ts.TypeFlags.Any || options.getStringIndexType()) return [];
  // Only under this setting does the compiler infer the `undefined` of a schema.
  const isExact = program.getCompilerOptions().exactOptionalPropertyTypes;

  return defaultsOf(file, call).flatMap(({ name, fallback, stated }) => {
    const option = HTTP_OPTIONS.get(name);
    if (!option) return [];
    const property = options.getProperty(option);
    // Options that are declared ahead, as a `CallOptions`, have only optional members.
    if (property && property.flags & ts.SymbolFlags.Optional) return [];
    const passed = property && checker.getTypeOfSymbol(property);
    const inferred = isExact && option === "schema" ? passed : passed?.getNonNullableType();
    const claimed = stated ?? inferred;
    if (!claimed || claimed.flags & (ts.TypeFlags.Never | ts.TypeFlags.Any)) return [];
    // Compared as text, since `undefined` is assignable to anything without `strictNullChecks`.
    const members = membersOf(file, claimed).map((member) => checker.typeToString(member));
    const isTrue = members.includes(checker.typeToString(fallback));
    return isTrue ? [] : [{ name: `the option \`${option}\``, passed, claimed }];
  });
}

/** A generic wrapper that passes its own optional argument on leaves the type to its caller. */
function isGeneric(type: ts.Type): boolean {
  const { typeArguments = [] } = type as Partial<ts.TypeReference>;
  const parts = type.isUnionOrIntersection() ? type.types : typeArguments;
  const all = [type, ...parts, ...(type.aliasTypeArguments ?? [])];
  return all.some(({ flags }) => flags & ts.TypeFlags.Instantiable);
}
