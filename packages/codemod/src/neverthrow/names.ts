import ts from "typescript";
import { MODULE, type Binding } from "./bindings.js";
import { isModule, isOnlyAType, CORE_NAMES } from "./symbols.js";

export type Use = "value" | "type";

const ANY_MEANING =
  ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

/** Decides what one file calls each export of core, and remembers what it has to import for that. */
export class Names {
  /** The bindings that something still refers to. */
  readonly used: Map<Binding, Use> = new Map();
  /** What the file has no binding for, by the name that it gets. */
  readonly added: Map<string, { readonly name: string; readonly use: Use }> = new Map();
  readonly #source: ts.SourceFile;
  readonly #checker: ts.TypeChecker;
  readonly #bindings: readonly Binding[];
  readonly #identifiersIn = new Map<ts.Node, ReadonlySet<string>>();

  /** `bindings` are those that will come from core. */
  constructor(source: ts.SourceFile, checker: ts.TypeChecker, bindings: readonly Binding[]) {
    this.#source = source;
    this.#checker = checker;
    this.#bindings = bindings;
  }

  /** How to write an export of core at a node. */
  of(name: string, at: ts.Node, use: Use = isOnlyAType(name) ? "type" : "value"): string {
    const usable = this.#bindings.filter(
      (binding) => this.#lookUp(binding.name, at) === binding.symbol && canServe(binding, use),
    );
    const candidates = [
      ...usable.filter(({ api }) => CORE_NAMES.get(api) === name),
      ...usable.filter(({ api }) => api === MODULE),
    ];
    const written = at.getFirstToken()?.getText();
    const binding = candidates.find((each) => each.name === written) ?? candidates[0];
    if (binding) return this.ofBinding(binding, use) + (binding.api === MODULE ? `.${name}` : "");

    const isTaken = this.#lookUp(name, at) !== undefined;
    const local = isTaken ? this.fresh(prefixed(name)) : name;
    if (this.added.get(local)?.use !== "value") this.added.set(local, { name, use });
    return local;
  }

  /** Notes that a binding is still in use, and gives its new name. */
  ofBinding(binding: Binding, use: Use): string {
    if (this.used.get(binding) !== "value") this.used.set(binding, use);
    return this.isRenamed(binding) ? "AsyncResult" : binding.name;
  }

  /** `ResultAsync` takes its new name unless the file chose its own, or has a use for the new one. */
  isRenamed({ api, declaration }: Binding): boolean {
    if (api !== "ResultAsync" || !ts.isImportSpecifier(declaration)) return false;
    const from = this.#checker.getSymbolAtLocation(
      declaration.parent.parent.parent.moduleSpecifier,
    );
    return !declaration.propertyName && isModule(from) && !this.#isIn(this.#source, "AsyncResult");
  }

  /** A name that hides nothing, anywhere within a node. */
  fresh(wanted: string, within: ts.Node = this.#source): string {
    let name = wanted;
    for (let count = 2; this.#isIn(within, name); count++) name = `${wanted}${count}`;
    return name;
  }

  #isIn(node: ts.Node, name: string): boolean {
    let identifiers = this.#identifiersIn.get(node);
    if (identifiers === undefined)
      this.#identifiersIn.set(node, (identifiers = identifiersIn(node)));
    return identifiers.has(name);
  }

  #lookUp(name: string, at: ts.Node): ts.Symbol | undefined {
    return this.#checker.resolveName(name, at, ANY_MEANING, false);
  }
}

function identifiersIn(node: ts.Node, found = new Set<string>()): Set<string> {
  if (ts.isIdentifier(node)) found.add(node.text);
  node.forEachChild((child) => void identifiersIn(child, found));
  return found;
}

/** An import of one name can be made into either kind. A whole module and a variable cannot. */
function canServe({ declaration }: Binding, use: Use): boolean {
  if (ts.isImportSpecifier(declaration)) return true;
  if (ts.isBindingElement(declaration)) return use === "value";
  return use === "type" || !ts.isTypeOnlyImportDeclaration(declaration);
}

function prefixed(name: string): string {
  return /^[A-Z]/.test(name)
    ? `Turnout${name}`
    : `turnout${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}
