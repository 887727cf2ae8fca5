import { AST_NODE_TYPES as Syntax, type TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import ts from "typescript";
import { defineRule, type TypedFile } from "../define-rule.js";
import { enclosingFunction } from "../syntax/functions.js";
import { coreFunctionName, signatureOf } from "../types/calls.js";
import { isNullish, membersOf } from "../types/kinds.js";
import { CORE, packagesOf } from "../types/origin.js";

/** The HTTP client's options that decide a call's value: type parameter, option and default. */
const HTTP_OPTIONS = [
  ["Schema", "schema", "undefined"],
  ["As", "as", '"json"'],
  ["Optional", "optional", "false"],
  ["WithResponse", "withResponse", "false"],
] as const;

/** An argument or an option that the call's type relies on. `type` is that of what was passed. */
interface Dependency {
  readonly name: string;
  readonly type: ts.Type | undefined;
}

export const noFalseType: Rule.RuleModule = defineRule({
  type: "problem",
  description: "Disallow a call whose type relies on an argument that is missing or may be",
  messages: {
    missing: "A type argument changes nothing at run time. Pass {{name}}, or remove it.",
    uncertain: "This call is typed as if {{name}} were given, but it may be `undefined`.",
  },
  create: (file, context) => ({
    CallExpression(call) {
      if (call.arguments.some(({ type }) => type === Syntax.SpreadElement)) return;
      for (const { name, type } of dependenciesOf(file, call)) {
        if (type && (!membersOf(file, type).some(isNullish) || isInWrapper(file, call))) continue;
        context.report({ node: call, messageId: type ? "uncertain" : "missing", data: { name } });
      }
    },
  }),
});

function dependenciesOf(file: TypedFile, call: TSESTree.CallExpression): Dependency[] {
  const signature = signatureOf(file, call);
  if (!signature?.declaration || ts.isJSDocSignature(signature.declaration)) return [];
  const typeParameters = signature.declaration.typeParameters ?? [];
  const [owner] = typeParameters.length > 0 ? packagesOf(signature.parameters[0]) : [];
  if (owner === "@turnout/http") return httpOptions(file, call, typeParameters);
  if (owner !== CORE) return [];
  if (signature.parameters[1]?.name === "toError") return toError(file, call, typeParameters);
  // The first type argument of `compose` is for the parameters, and each other is for a step.
  const lacksStep = (call.typeArguments?.params.length ?? 0) > call.arguments.length + 1;
  return lacksStep && coreFunctionName(file, call) === "compose"
    ? [{ name: "its step", type: undefined }]
    : [];
}

function toError(
  file: TypedFile,
  call: TSESTree.CallExpression,
  typeParameters: readonly ts.TypeParameterDeclaration[],
): Dependency[] {
  const { checker } = file;
  const index = typeParameters.findIndex((parameter) => parameter.default);
  const stated = call.typeArguments?.params[index];
  const type = call.arguments[1] && file.typeOf(call.arguments[1]);
  const made = type?.getNonNullableType().getCallSignatures()[0]?.getReturnType();
  const claimed = stated ? file.typeOf(stated) : made && checker.getAwaitedType(made);
  const exceptionError = typeParameters[index]?.default;
  if (!claimed || !exceptionError) return [];
  const isTrue = checker.isTypeAssignableTo(checker.getTypeFromTypeNode(exceptionError), claimed);
  return isTrue ? [] : [{ name: "`toError`", type }];
}

function httpOptions(
  file: TypedFile,
  call: TSESTree.CallExpression,
  typeParameters: readonly ts.TypeParameterDeclaration[],
): Dependency[] {
  const { checker, program } = file;
  const last = call.arguments.at(-1);
  const options = last && file.typeOf(last).getNonNullableType();
  if (!options || options.flags & ts.TypeFlags.Any) return [];
  // Only under this setting does the compiler infer the `undefined` of a schema.
  const isExact = program.getCompilerOptions().exactOptionalPropertyTypes;

  return HTTP_OPTIONS.flatMap(([typeParameter, option, fallback]) => {
    const index = typeParameters.findIndex(({ name }) => name.text === typeParameter);
    const stated = call.typeArguments?.params[index];
    const property = checker.getApparentType(options).getProperty(option);
    // Options that are declared ahead, as a `CallOptions`, have only optional members.
    if (index < 0 || (property && property.flags & ts.SymbolFlags.Optional)) return [];
    const type = property && checker.getTypeOfSymbol(property);
    const inferred = isExact && option === "schema" ? type : type?.getNonNullableType();
    const claimed = stated ? file.typeOf(stated) : inferred;
    const members = claimed && !(claimed.flags & ts.TypeFlags.Never) && membersOf(file, claimed);
    return members && !members.some((member) => checker.typeToString(member) === fallback)
      ? [{ name: `the option \`${option}\``, type }]
      : [];
  });
}

/** A generic function that passes its own optional argument on leaves the type to its caller. */
function isInWrapper(file: TypedFile, node: TSESTree.Node): boolean {
  const fn = enclosingFunction(node);
  if (!fn) return false;
  return Boolean(file.typeOf(fn).getCallSignatures()[0]?.typeParameters) || isInWrapper(file, fn);
}
