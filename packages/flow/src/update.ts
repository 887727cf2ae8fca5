import fs from "node:fs";
import path from "node:path";
import { drawFiles, type DrawOptions, type Flow } from "./draw-flows.js";
import { mapAll } from "./flow-error.js";
import { withComments } from "./output/comments.js";
import { withMarkdown } from "./output/markdown.js";
import { readTextFile, UTF8, writeTextFile, type TextFile } from "./project/text-file.js";

/** Options for `updateMarkdown` and `updateComments`. */
export interface UpdateOptions {
  /** Only reports stale diagrams, and writes nothing. */
  readonly check?: boolean | undefined;
}

/** The state of one file's diagrams. */
export interface FileUpdate {
  /** The file's absolute path. */
  readonly file: string;
  /** Whether its diagrams were missing or out of date. Unless `check` is set, it was rewritten. */
  readonly stale: boolean;
  /** The first line that was stale, counted from 1. */
  readonly line?: number | undefined;
}

/**
 * Inserts or refreshes a comment with the diagram above each pipeline, and removes those that are
 * left over. When any input is bad it throws a `FlowError` before it writes anything.
 */
export function updateComments(
  paths: readonly string[],
  options: DrawOptions & UpdateOptions = {},
): FileUpdate[] {
  const drafts = mapAll(drawFiles(paths, options), (drawn) => ({
    ...drawn,
    text: withComments(drawn),
  }));
  return drafts
    .filter(({ file, diagrams, text }) => diagrams.length > 0 || text !== file.text)
    .map(({ file, text }) => update(file, text, options));
}

/**
 * Writes diagrams to a Markdown file, between `<!-- turnout-flow:start -->` and
 * `<!-- turnout-flow:end -->`. It creates a missing file, and throws a `FlowError` rather than
 * overwrite one that lacks those lines.
 */
export function updateMarkdown(
  file: string,
  flows: readonly Flow[],
  options: UpdateOptions = {},
): FileUpdate {
  const absolute = path.resolve(file);
  const page = fs.existsSync(absolute)
    ? readTextFile(absolute)
    : { path: absolute, text: "", encoding: UTF8 };
  return update(page, withMarkdown(page, flows), options);
}

function update(file: TextFile, text: string, { check }: UpdateOptions): FileUpdate {
  if (text === file.text) return { file: path.resolve(file.path), stale: false };
  if (!check) writeTextFile({ ...file, text });

  let same = 0;
  while (text[same] === file.text[same]) same++;
  const line = text.slice(0, same).split(/\r\n?|\n/).length;
  return { file: path.resolve(file.path), stale: true, line };
}
