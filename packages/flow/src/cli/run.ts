import { createRequire } from "node:module";
import path from "node:path";
import { inspect, parseArgs } from "node:util";
import { drawFlows } from "../draw-flows.js";
import { FlowError, formatFault, type FlowFault } from "../flow-error.js";
import { toMarkdown } from "../output/markdown.js";
import { updateComments, updateMarkdown, type FileUpdate } from "../update.js";
import { HELP } from "./help.js";

export interface Terminal {
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown };
}

const EXIT = { done: 0, stale: 1, refused: 2 } as const;

const OPTIONS = {
  out: { type: "string", short: "o" },
  write: { type: "boolean", short: "w" },
  check: { type: "boolean" },
  all: { type: "boolean", short: "a" },
  project: { type: "string", short: "p" },
  config: { type: "string", short: "c" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Runs the command, and gives its exit code. */
export function run(args: string[], terminal: Terminal): number {
  try {
    return execute(args, terminal);
  } catch (error) {
    terminal.stderr.write(`${explain(error)}\n`);
    return EXIT.refused;
  }
}

function execute(args: string[], { stdout, stderr }: Terminal): number {
  const { values, positionals: paths } = parseArgs({
    args,
    options: OPTIONS,
    allowPositionals: true,
  });
  if (values.help || values.version) {
    stdout.write(values.help ? HELP : `${version()}\n`);
    return EXIT.done;
  }
  const { out, write, check, all } = values;
  const nothingFound = all
    ? "No pipeline was found in these files.\n"
    : "No function in these files is marked @resultFlow. Mark one, or use --all.\n";

  const updates: FileUpdate[] = [];
  const wantsComments = write || (check && out === undefined);
  if (out !== undefined || !wantsComments) {
    const flows = drawFlows(paths, values);
    if (flows.length === 0) {
      stderr.write(nothingFound);
      return EXIT.refused;
    }
    if (out === undefined) stdout.write(toMarkdown(flows));
    else updates.push(updateMarkdown(out, flows, values));
  }
  if (wantsComments) {
    updates.push(...updateComments(paths, values));
    // No failure: a commit hook passes whichever files changed, and most have no mark.
    if (updates.length === 0) stderr.write(nothingFound);
  }

  for (const { file, stale, line } of updates) {
    if (stale && check) {
      const remedy =
        out !== undefined && file === path.resolve(out) ? "without" : "with --write in place of";
      const message = `A diagram is stale or missing. Run this again ${remedy} --check.`;
      stderr.write(`${describe({ file, line, message })}\n`);
    } else {
      stdout.write(`${describe({ file, message: stale ? "written" : "up to date" })}\n`);
    }
  }
  return check && updates.some(({ stale }) => stale) ? EXIT.stale : EXIT.done;
}

function explain(error: unknown): string {
  if (error instanceof FlowError) return error.faults.map(describe).join("\n");
  const { code, message } = error as NodeJS.ErrnoException;
  const isUsage = code?.startsWith("ERR_PARSE_ARGS");
  return isUsage ? `${message}\nRun turnout-flow --help for the options.` : inspect(error);
}

function describe(fault: FlowFault): string {
  return formatFault({ ...fault, file: path.relative(process.cwd(), fault.file) || "." });
}

function version(): string {
  return (createRequire(import.meta.url)("@turnout/flow/package.json") as { version: string })
    .version;
}
