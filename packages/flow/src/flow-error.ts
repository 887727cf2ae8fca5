import type ts from "typescript";

/** One thing that is wrong with the input. */
export interface FlowFault {
  /** The absolute path of the file at fault. */
  readonly file: string;
  /** The line, counted from 1. Absent when the whole file is at fault. */
  readonly line?: number | undefined;
  /** What is wrong, and what to do about it. */
  readonly message: string;
}

/** Thrown for bad input: a missing file, a bad config, a mark with no pipeline under it. */
export class FlowError extends Error {
  /** Always `"FlowError"`. */
  override readonly name = "FlowError";
  /** Each problem in the input. Never empty. */
  readonly faults: readonly FlowFault[];

  constructor(faults: readonly FlowFault[]) {
    super(faults.map(formatFault).join("\n"));
    this.faults = faults;
  }
}

export function formatFault({ file, line, message }: FlowFault): string {
  return `${file}${line === undefined ? "" : `:${line}`}: ${message}`;
}

export function errorIn(file: string, message: string, line?: number): FlowError {
  return new FlowError([{ file, line, message }]);
}

export function errorAt(node: ts.Node, message: string): FlowError {
  const source = node.getSourceFile();
  return errorIn(source.fileName, message, lineAt(source, node.getStart()));
}

export function lineAt(source: ts.SourceFile, position: number): number {
  return source.getLineAndCharacterOfPosition(position).line + 1;
}

/** Like `map`, but goes on after a `FlowError`, so that one run reports every fault. */
export function mapAll<T, U>(items: Iterable<T>, transform: (item: T) => U): U[] {
  const outputs: U[] = [];
  const faults = new Map<string, FlowFault>();
  for (const item of items) {
    try {
      outputs.push(transform(item));
    } catch (error) {
      if (!(error instanceof FlowError)) throw error;
      for (const fault of error.faults) faults.set(formatFault(fault), fault);
    }
  }
  if (faults.size > 0) throw new FlowError([...faults.values()]);
  return outputs;
}
