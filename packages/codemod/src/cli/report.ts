import path from "node:path";
import { createTwoFilesPatch } from "diff";
import type { ChangedFile, Migration, Progress } from "../migration.js";

export interface Output {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** A project with fewer files is done before anyone wonders. */
const LARGE = 50;
const STEPS = 10;

const shown = (file: string) => path.relative(process.cwd(), file).replaceAll(path.sep, "/");
const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** One line that is written over on a terminal, and a line for each tenth in a log. */
export function showProgress(output: Output): (progress: Progress) => void {
  return ({ stage, done, total }) => {
    if (total < LARGE) return;
    const line = `${stage === "converting" ? "Converting" : "Checking types in"} file ${done + 1} of ${total}`;
    if (output.isTTY) output.write(`\r${line}${done + 1 === total ? "\n" : ""}`);
    else if (done % Math.ceil(total / STEPS) === 0) output.write(`${line}\n`);
  };
}

export function diffOf({ file, before, after }: ChangedFile): string {
  const patch = createTwoFilesPatch(
    `a/${shown(file)}`,
    `b/${shown(file)}`,
    before,
    after,
    undefined,
    undefined,
    { context: 3 },
  );
  return patch.slice(patch.indexOf("--- "));
}

export function summaryOf(
  { changes, uses, leftovers, notes, withoutCore }: Migration,
  dryRun: boolean,
): string {
  // Places that have one reason share its text.
  const placesByText = new Map<string, string[]>();
  for (const { file, line, reason, advice } of leftovers) {
    const text = `${reason}\n  ${advice}`;
    if (!placesByText.has(text)) placesByText.set(text, []);
    placesByText.get(text)?.push(`${shown(file)}:${line}:`);
  }
  const lines = Array.from(placesByText, ([text, places]) => `${places.join("\n")} ${text}`);
  lines.push(...notes.map((note) => `Note: ${note}`));
  const changed = `${dryRun ? "would change" : "changed"} ${count(changes.length, "file")}`;
  lines.push(
    `Found ${count(uses, "use")} of neverthrow, ${changed}, and left ${count(leftovers.length, "place")} for you.`,
  );
  if (withoutCore[0] !== undefined) {
    lines.push(
      `${shown(withoutCore[0])} cannot import @turnout/core, so types were not checked. Install it, and run tsc.`,
    );
  }
  return `${lines.join("\n")}\n`;
}
