import ts from "typescript";
import { callOf, type Access } from "../editing/syntax.js";
import { MODULE, resolve, type Binding } from "./bindings.js";
import { rewrite, type Conversion, type ManualFix } from "./conversion.js";
import { convertFunctionValue, FUNCTIONS } from "./functions.js";
import { convertMethod, differs } from "./methods.js";
import { staysNeverthrow } from "./origins.js";
import { apiNameOf, holdsModule, isModule, CORE_NAMES } from "./symbols.js";
import { convertSharedName } from "./shared-names.js";

/** An expression or a type's name that stands for a part of neverthrow's API. */
export interface Reference {
  readonly node: ts.Node;
  readonly api: string;
  /** The name that it is, or that it starts with. */
  readonly binding: Binding | undefined;
}

const MEMBERS = new Set([
  ...CORE_NAMES.keys(),
  ...Object.keys(FUNCTIONS).map((api) => api.replace(/.*\./, "")),
  ...[
    "fromAsyncThrowable",
    "isOk",
    "isErr",
    "map",
    "mapErr",
    "andThen",
    "andThrough",
    "orElse",
    "unwrapOr",
    "then",
  ],
]);

export function referenceAt(conversion: Conversion, node: ts.Node): Reference | undefined {
  const { checker } = conversion;
  const name = nameOf(node);
  const isMember = name !== undefined && (name !== node || ts.isImportTypeNode(node.parent));
  if (isMember && (MEMBERS.has(name.text) || differs(name.text))) {
    const api = apiNameOf(resolve(checker.getSymbolAtLocation(name), checker));
    const isMethod = api?.startsWith("#");
    return api === undefined
      ? undefined
      : { node, api, binding: isMethod ? undefined : bindingAt(conversion, rootOf(node)) };
  }
  const binding = bindingAt(conversion, node);
  return binding && { node, api: binding.api, binding };
}

function nameOf(node: ts.Node): ts.MemberName | ts.StringLiteralLike | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name;
  if (ts.isQualifiedName(node)) return node.right;
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return node.argumentExpression;
  return ts.isIdentifier(node) ? node : undefined;
}

function ownerOf(node: ts.Node): ts.Node | undefined {
  if (ts.isQualifiedName(node)) return node.left;
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
    ? node.expression
    : undefined;
}

function rootOf(node: ts.Node): ts.Node {
  const owner = ownerOf(node);
  return owner ? rootOf(owner) : node;
}

function bindingAt({ bindings, checker }: Conversion, node: ts.Node): Binding | undefined {
  if (!ts.isIdentifier(node) || !bindings.some(({ name }) => name === node.text)) return undefined;
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return bindings.find((binding) => binding.symbol === symbol);
}

export function convertReference(conversion: Conversion, reference: Reference): ManualFix | void {
  const { node, api, binding } = reference;
  if (api.startsWith("#")) {
    // A method that was destructured is reported there.
    if (binding || staysNeverthrow(conversion, (node as Access).expression)) return;
    return convertMethod(conversion, node as Access, api.slice(1));
  }
  const operation = FUNCTIONS[api];
  if (operation) {
    const call = callOf(node);
    if (ts.isTypeQueryNode(node.parent)) {
      return {
        reason: `Turnout has no ${api} to take the type of.`,
        advice: "Write the type out.",
      };
    }
    if (call === undefined) return convertFunctionValue(conversion, node, operation);
    const [first, second] = call.arguments;
    if (first && !call.arguments.some(ts.isSpreadElement))
      return operation.call(conversion, call, second ? [first, second] : [first]);
    return convertFunctionValue(conversion, node, operation);
  }
  if (api === MODULE && ownerOf(node.parent) !== node && !isDestructured(node)) {
    const advice = "Import the names that are needed from @turnout/core.";
    return { reason: "The whole neverthrow module is passed on.", advice };
  }
  const manualFix = api === MODULE ? undefined : convertSharedName(conversion, node, api);
  if (manualFix || conversion.replaced.has(node)) return manualFix;
  convertName(conversion, reference);
}

function isDestructured({ parent }: ts.Node): boolean {
  return ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name);
}

function convertName(conversion: Conversion, { node, api, binding }: Reference): void {
  const { checker, edits, kept, names } = conversion;
  const isType =
    ts.isTypeReferenceNode(node.parent) ||
    ts.isTypeQueryNode(node.parent) ||
    ts.isQualifiedName(node.parent) ||
    ts.isPartOfTypeNode(node.parent);
  const use = isType ? "type" : "value";
  const coreName = CORE_NAMES.get(api) ?? api;

  let text: string;
  if (binding && kept.has(binding)) {
    if (api === MODULE) return;
    text = names.of(coreName, node, use);
  } else if (binding?.api === api) {
    text = names.ofBinding(binding, use);
  } else {
    // A member of a module, which keeps its name if that module is one of the project's own.
    const owner = ownerOf(node) ?? (node.parent as ts.ImportTypeNode).argument;
    const module = ts.isLiteralTypeNode(owner)
      ? checker.getSymbolAtLocation(owner.literal)
      : resolve(checker.getSymbolAtLocation(owner), checker);
    const isDirect = isModule(module) || holdsModule(owner, checker);
    const name = nameOf(node) as ts.Node;
    if (isDirect && coreName !== api) edits.replace(name, name.getText().replace(api, coreName));
    return;
  }
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && text !== node.getText();
  rewrite(conversion, node, isShorthand ? `${node.getText()}: ${text}` : text);
}
