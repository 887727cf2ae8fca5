import ts from "typescript";
import type { Config } from "./config/config.js";
import { commentsOf, MARK, marksAmong, type Comment, type Mark } from "./discovery/marks.js";
import { allPipelines, markedPipelines, type Pipeline } from "./discovery/pipelines.js";
import { titleOf } from "./discovery/titles.js";
import { errorAt, errorIn, lineAt, mapAll, type FlowError } from "./flow-error.js";
import { toMermaid } from "./output/mermaid.js";
import { errorFromDiagnostics } from "./project/tsconfig.js";
import { chartPipeline } from "./tracing/pipeline.js";

/** Mermaid's own defaults, past which it shows an error in place of the diagram. */
const MAX_EDGES = 500;
const MAX_CHARACTERS = 50_000;

export interface Diagram {
  readonly title: string;
  readonly mermaid: string;
  /** What was marked, or else the pipeline itself. */
  readonly node: ts.Node;
}

export interface Drawing {
  readonly source: ts.SourceFile;
  readonly comments: readonly Comment[];
  readonly diagrams: readonly Diagram[];
}

export function drawFile(program: ts.Program, file: string, config: Config, all: boolean): Drawing {
  const source = program.getSourceFile(file);
  if (!source) throw errorIn(file, "The compiler cannot load this file. Check its tsconfig.");
  const [syntaxError] = program.getSyntacticDiagnostics(source);
  if (syntaxError) throw errorFromDiagnostics(file, [syntaxError]);

  const checker = program.getTypeChecker();
  const draw = (pipeline: Pipeline, node: ts.Node, title = titleOf(pipeline)): Diagram[] => {
    const chart = chartPipeline(checker, config, pipeline, title);
    if (!chart) return [];
    const mermaid = toMermaid(chart);
    if (chart.edges.length <= MAX_EDGES && mermaid.length <= MAX_CHARACTERS) {
      return [{ title, mermaid, node }];
    }
    const limit = `${MAX_EDGES} edges or ${MAX_CHARACTERS} characters`;
    throw errorAt(pipeline, `Mermaid draws no more than ${limit}. Split ${title} into parts.`);
  };

  const comments = commentsOf(source);
  const marks = marksAmong(comments).map((mark) => ({
    ...mark,
    pipelines: markedPipelines(checker, mark.node),
  }));
  // Where a factory and the function it returns are both marked, the later mark has the diagram.
  const owners = new Map(marks.flatMap((mark) => mark.pipelines.map((found) => [found, mark])));

  const marked = mapAll(marks, (mark) => {
    const { pipelines, node, title } = mark;
    const own = pipelines.filter((pipeline) => owners.get(pipeline) === mark);
    const diagrams = own.flatMap((pipeline) =>
      draw(
        pipeline,
        node,
        title && pipelines.length > 1 ? `${title}: ${titleOf(pipeline)}` : title,
      ),
    );
    if (diagrams.length === 0 && own.length === pipelines.length) throw noPipeline(checker, mark);
    return diagrams;
  });
  const isMarked = (found: Pipeline) =>
    owners.has(found) ||
    ts.findAncestor(found, (outer) => ts.isCallExpression(outer) && owners.has(outer));
  const unmarked = all ? allPipelines(checker, source).filter((found) => !isMarked(found)) : [];
  const diagrams = [...marked, ...mapAll(unmarked, (found) => draw(found, found))].flat();
  return { source, comments, diagrams: diagrams.sort((a, b) => a.node.pos - b.node.pos) };
}

function noPipeline(checker: ts.TypeChecker, mark: Mark): FlowError {
  const source = mark.node.getSourceFile();
  const missing = source.statements
    .filter(ts.isImportDeclaration)
    .find((node) => node.importClause && !checker.getSymbolAtLocation(node.moduleSpecifier));
  const advice = missing
    ? `The import of ${missing.moduleSpecifier.getText()} does not resolve: install or build it.`
    : "Mark a function that chains results or has a fn or gen body, or remove the mark.";
  const line = lineAt(source, mark.pos + mark.text.indexOf(MARK));
  return errorIn(source.fileName, `There is no pipeline under this ${MARK} mark. ${advice}`, line);
}
