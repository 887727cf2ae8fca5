import { inspect, parseArgs } from "node:util";
import { CodemodError } from "../codemod-error.js";
import { migrateFromNeverthrow } from "../migrate.js";
import { diffOf, showProgress, summaryOf, type Output } from "./report.js";

const USAGE = `Usage: turnout-codemod neverthrow <folder or tsconfig> [--dry-run] [--exact]

Moves a TypeScript project from neverthrow to Turnout, and lists what to check by hand.

  --dry-run   Print a diff, and write nothing
  --exact     Keep neverthrow's timing and swallowed exceptions, in longer code
  -h, --help  Print this
`;

const EXIT = { done: 0, failed: 2 } as const;

/** Runs the command, and gives its exit code. Only a diff goes to stdout, so that it can be applied. */
export function run(
  args: string[],
  { stdout, stderr }: { stdout: Output; stderr: Output },
): number {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        "dry-run": { type: "boolean" },
        exact: { type: "boolean" },
        help: { type: "boolean", short: "h" },
      },
    });
    const [library, folder, ...extra] = positionals;
    if (values.help || library !== "neverthrow" || folder === undefined || extra.length > 0) {
      (values.help ? stdout : stderr).write(USAGE);
      return values.help ? EXIT.done : EXIT.failed;
    }
    const dryRun = values["dry-run"] === true;
    const migration = migrateFromNeverthrow(folder, {
      dryRun,
      exact: values.exact,
      onProgress: showProgress(stderr),
    });
    if (dryRun) stdout.write(migration.changes.map(diffOf).join(""));
    stderr.write(summaryOf(migration, dryRun));
    return EXIT.done;
  } catch (error) {
    const isUsage = (error as NodeJS.ErrnoException).code?.startsWith("ERR_PARSE_ARGS");
    if (isUsage) stderr.write(`${(error as Error).message}\n\n${USAGE}`);
    else stderr.write(`${error instanceof CodemodError ? error.message : inspect(error)}\n`);
    return EXIT.failed;
  }
}
