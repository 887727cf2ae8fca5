import type ts from "typescript";
import type { Edits } from "../editing/edits.js";
import { isTyped } from "../editing/syntax.js";
import type { Binding } from "./bindings.js";
import type { Names } from "./names.js";

/** Why the user has to look at some code, and what they should write. */
export interface ManualFix {
  readonly reason: string;
  readonly advice: string;
}

/** One pass over one file. */
export interface Conversion {
  readonly source: ts.SourceFile;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** Whether to keep neverthrow's timing and swallowed exceptions, at the cost of longer code. */
  readonly exact: boolean;
  /** Differences that the report states once for the whole project. */
  readonly notes: Set<string>;
  readonly edits: Edits;
  readonly names: Names;
  readonly bindings: readonly Binding[];
  /** The bindings that go on coming from neverthrow, for code that is left alone. */
  readonly kept: ReadonlySet<Binding>;
  /** Nodes whose text is already rewritten, so that their children are not visited. */
  readonly replaced: Set<ts.Node>;
  readonly report: (node: ts.Node, manualFix: ManualFix) => void;
  /** A node's text once converted, to be written somewhere else. */
  readonly textOf: (node: ts.Node) => string;
}

/** Replaces a node whole. */
export function rewrite({ edits, replaced }: Conversion, node: ts.Node, text: string): void {
  replaced.add(node);
  edits.replace(node, text);
}

/**
 * Fills in a piece of code. `$Name` is an export of core, and `«…»` is a part that only TypeScript
 * has. A lone type parameter gets a comma where it would read as a tag, or is reserved for one.
 */
export function code({ source, names }: Conversion, at: ts.Node, template: string): string {
  const needsComma = /\.(tsx|[cm]ts)$/.test(source.fileName);
  return template
    .replace(/«(.*?)»/g, (_, types: string) => (isTyped(source) ? types : ""))
    .replace(/^<(\w)>/, needsComma ? "<$1,>" : "<$1>")
    .replace(/\$(\w+)/g, (_, name: string) => names.of(name, at));
}
