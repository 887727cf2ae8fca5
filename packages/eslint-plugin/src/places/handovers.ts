import {
  AST_NODE_TYPES as Syntax,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from "@typescript-eslint/utils";
import type ts from "typescript";
import type { TypedFile } from "../define-rule.js";
import { functionReturning } from "../syntax/functions.js";
import { readsOfDeclaration } from "../syntax/variables.js";
import { symbolsBehind } from "../types/calls.js";
import { packagesOf } from "../types/origin.js";
import type { Place, PlaceKind } from "./place.js";
import { exportedActions, isServerCode } from "./server-actions.js";

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** A callback or a value on its way to a place. */
export interface Handover {
  readonly kind: PlaceKind;
  /** What to call the place in a message. */
  readonly receiver: string;
  readonly given: TSESTree.Node;
  /** The call that it is an argument of, if it is one. */
  readonly call?: Call;
  /** Whether it is a method, and the place is its decorator. */
  readonly isDecorated?: boolean;
}

/** With these propagation modes, a decorator starts no transaction and so commits none. */
const STARTS_NO_TRANSACTION = /Propagation\.(mandatory|supports|not_?supported|never)\b/i;

/** Finds all that a file hands to these places, or to the callers of its server actions. */
export function visitHandovers(
  file: TypedFile,
  places: readonly Place[],
  visit: (handover: Handover) => void,
): TSESLint.RuleListener {
  const tasks = places.filter(({ kind }) => kind === "task");
  const nexts = places.filter(({ kind }) => kind === "next");
  const lastNames = new Set(places.map(({ name }) => name.slice(name.indexOf(".") + 1)));

  /** `names` holds each way to write the symbol's name. */
  function placeOf(symbol: ts.Symbol | undefined, names: readonly string[], among = places) {
    return among.find(
      ({ name, from }) => names.includes(name) && (!from || isDeclaredBy(symbol, from)),
    );
  }

  function visitCallback(place: Place | undefined, given: TSESTree.Node, isDecorated = false) {
    if (!place || place.kind === "reply" || place.kind === "next") return;
    const receiver = `\`${isDecorated ? "@" : ""}${place.name}\``;
    visit({ kind: place.kind, receiver, given, isDecorated });
  }

  const visitAction = (given: TSESTree.Node) =>
    visit({ kind: "action", receiver: "A server action", given });

  return {
    "CallExpression, NewExpression"(call: Call) {
      const { callee } = call;
      const { symbol, names } = meaningOf(file, callee);
      if (!names.some((name) => lastNames.has(name))) return;
      const owners = callee.type === Syntax.MemberExpression ? ownerNames(file, callee.object) : [];
      const qualified = owners.flatMap((owner) => names.map((name) => `${owner}.${name}`));
      const place = placeOf(symbol, [...names, ...qualified]);
      if (!place) return;
      const { kind } = place;
      const handed =
        kind === "reply" ? call.arguments.slice(0, 1) : call.arguments.flatMap(itemsOf);
      for (const given of handed) visit({ kind, receiver: `\`${names[0]}\``, given, call });
    },
    "CallExpression[callee.type='Identifier'][arguments.length=1]"(call: TSESTree.CallExpression) {
      const [given] = call.arguments;
      const type = file.typeOf(call.callee).getSymbol();
      if (!given || !type || !placeOf(type, [type.name], nexts)) return;
      visit({ kind: "next", receiver: "`next`", given, call });
    },
    "ObjectExpression > Property"(option: TSESTree.Property) {
      const name = ASTUtils.getPropertyName(option);
      // Only tasks: a member named `transaction` or `get` is a method being defined, not an option.
      if (name === null || !tasks.some((place) => place.name === name)) return;
      const symbols = [...optionSymbols(file, option, name), ...receiversOf(file, option)];
      visitCallback(
        symbols.map((symbol) => placeOf(symbol, [name], tasks)).find(Boolean),
        option.value,
      );
    },
    "MethodDefinition > Decorator"({ expression, parent }: TSESTree.Decorator) {
      if (STARTS_NO_TRANSACTION.test(file.source.getText(expression))) return;
      const name = expression.type === Syntax.CallExpression ? expression.callee : expression;
      const { symbol, names } = meaningOf(file, name);
      visitCallback(placeOf(symbol, names), (parent as TSESTree.MethodDefinition).value, true);
    },
    VariableDeclarator({ id, init }) {
      const type = id.typeAnnotation?.typeAnnotation;
      if (!init || type?.type !== Syntax.TSTypeReference) return;
      const { symbol, names } = meaningOf(file, type.typeName);
      visitCallback(placeOf(symbol, names), init);
    },
    Program(program) {
      if (isServerCode(program)) exportedActions(file, program).forEach(visitAction);
    },
    ":function > BlockStatement"(body: TSESTree.BlockStatement) {
      if (isServerCode(body) && !isServerCode(file.source.ast)) visitAction(body.parent);
    },
  };
}

function isDeclaredBy(symbol: ts.Symbol | undefined, from: string): boolean {
  return packagesOf(symbol).some((name) => name === from || name.replace(/\/.*/, "/*") === from);
}

/** What a name stands for behind any import, with every name that it has on the way. */
function meaningOf(file: TypedFile, node: TSESTree.Node) {
  const qualified = node.type === Syntax.TSQualifiedName ? node.right : node;
  const name = node.type === Syntax.MemberExpression ? node.property : qualified;
  if (name.type !== Syntax.Identifier) return { symbol: undefined, names: [] };
  const symbols = symbolsBehind(file, name);
  return { symbol: symbols.at(-1), names: [name.name, ...symbols.map((symbol) => symbol.name)] };
}

/** The owner of a static method is named in the call, and that of any other by its type. */
function ownerNames(file: TypedFile, owner: TSESTree.Node): string[] {
  const type = file.typeOf(owner).getNonNullableType();
  const written = owner.type === Syntax.Identifier ? owner.name : undefined;
  return [written, type.aliasSymbol?.name, type.getSymbol()?.name].flatMap((name) => name ?? []);
}

function itemsOf(node: TSESTree.Node | null): TSESTree.Node[] {
  if (node?.type === Syntax.ArrayExpression) return node.elements.flatMap(itemsOf);
  return node ? [node] : [];
}

/** The option's declarations, by where its object goes: straight away, or by way of a variable. */
function optionSymbols(file: TypedFile, option: TSESTree.Property, name: string): ts.Symbol[] {
  const { parent } = option;
  const holder =
    parent.parent.type === Syntax.TSAsExpression ? parent.parent.parent : parent.parent;
  const reads = holder.type === Syntax.VariableDeclarator ? readsOfDeclaration(file, holder) : [];
  return [parent, ...(reads ?? [])]
    .map((use) => (use.parent?.type === Syntax.SpreadElement ? use.parent.parent : use))
    .flatMap((use) => file.checker.getContextualType(file.tsNodeOf(use) as ts.Expression) ?? [])
    .flatMap((type) => (type.isUnion() ? type.types : [type]))
    .flatMap((type) => type.getProperty(name) ?? [])
    .filter(({ valueDeclaration }) => valueDeclaration !== file.tsNodeOf(option));
}

/** The functions that an option is written inside a call of, for when its type is only inferred. */
function receiversOf(file: TypedFile, node: TSESTree.Node): ts.Symbol[] {
  const holder = functionReturning(node) ?? node.parent;
  if (!holder || /Statement$|Declarat/.test(holder.type)) return [];
  const called = holder.type === Syntax.CallExpression && meaningOf(file, holder.callee).symbol;
  return [...(called ? [called] : []), ...receiversOf(file, holder)];
}
