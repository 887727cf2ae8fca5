import path from "node:path";
import { nearestConfig, readConfig } from "./config/config.js";
import { MARK } from "./discovery/marks.js";
import { drawFile, type Drawing } from "./draw-file.js";
import { lineAt, mapAll } from "./flow-error.js";
import { SIGNATURE } from "./output/comments.js";
import { createProgram, groupByProject } from "./project/programs.js";
import { listSourceFiles, withSlashes } from "./project/source-files.js";
import { readBytes, readTextFile, type TextFile } from "./project/text-file.js";
import { resolveTsconfig } from "./project/tsconfig.js";

const TEST_FILE = /\.(test|test-d|spec)\.\w+$/;

/** Options for `drawFlows`. */
export interface DrawOptions {
  /** Also draws unmarked pipelines. Skips test files, unless `paths` names them. */
  readonly all?: boolean | undefined;
  /** A tsconfig or its folder. By default, the tsconfig.json nearest to each file. */
  readonly project?: string | undefined;
  /** A config file. By default, the turnout-flow.json nearest to each file, if there is one. */
  readonly config?: string | undefined;
}

/** The diagram of one pipeline. */
export interface Flow {
  /** The text after `@resultFlow`, or else the function's name. */
  readonly title: string;
  /** The absolute path of its source file. */
  readonly file: string;
  /** The path from the folder of its tsconfig, with forward slashes: the same on any machine. */
  readonly relativePath: string;
  /** The line that the function starts on, counted from 1. */
  readonly line: number;
  /** The flowchart, as Mermaid source. */
  readonly mermaid: string;
}

export interface DrawnFile extends Drawing {
  readonly file: TextFile;
  readonly relativePath: string;
}

/**
 * Draws the pipelines in these files, folders and globs, ordered by file and line. With no paths it
 * reads the whole project. It runs none of the code, and throws a `FlowError` for bad input.
 *
 * @example
 * const flows = drawFlows(["src/orders"]);
 * console.log(toMarkdown(flows));
 */
export function drawFlows(paths: readonly string[], options: DrawOptions = {}): Flow[] {
  return drawFiles(paths, options).flatMap(({ file, relativePath, source, diagrams }) =>
    diagrams.map(({ title, mermaid, node }) => ({
      title,
      file: path.resolve(file.path),
      relativePath,
      line: lineAt(source, node.getStart()),
      mermaid,
    })),
  );
}

export function drawFiles(paths: readonly string[], options: DrawOptions): DrawnFile[] {
  if (typeof paths === "string") throw new TypeError("paths must be an array, such as [path]");
  const named = paths.map((given) => path.resolve(given));
  const drawsAll = (file: string) =>
    options.all === true && (!TEST_FILE.test(file) || named.includes(path.resolve(file)));
  const tsconfig = options.project === undefined ? undefined : resolveTsconfig(options.project);
  const config =
    options.config === undefined ? undefined : readConfig(path.resolve(options.config));
  const wanted = mapAll(listSourceFiles(paths, tsconfig), (file) =>
    drawsAll(file) || mayHoldDiagrams(file) ? [readTextFile(file)] : [],
  ).flat();

  const drawn = mapAll(groupByProject(wanted, tsconfig), ([project, files]) => {
    const program = createProgram(project, files);
    return mapAll(files, (file) => ({
      ...drawFile(program, file.path, config ?? nearestConfig(file.path), drawsAll(file.path)),
      file,
      relativePath: withSlashes(path.relative(project.folder, file.path)),
    }));
  });
  return drawn.flat().sort((a, b) => wanted.indexOf(a.file) - wanted.indexOf(b.file));
}

/** Looks at bytes, so that a file in some other encoding is refused only if it has a mark. */
function mayHoldDiagrams(file: string): boolean {
  const ascii = readBytes(file).toString("latin1").replaceAll("\0", "");
  return ascii.includes(MARK) || ascii.includes(SIGNATURE);
}
