import type { JSONSchema, TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import type ts from "typescript";

/** The file being linted, with its types. */
export interface TypedFile {
  readonly source: Readonly<TSESLint.SourceCode>;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  tsNodeOf(node: TSESTree.Node): ts.Node;
  typeOf(node: TSESTree.Node): ts.Type;
}

interface RuleDefinition<MessageId extends string, Options> extends Pick<
  TSESLint.RuleMetaData<MessageId>,
  "type" | "messages" | "fixable" | "hasSuggestions"
> {
  readonly description: string;
  /** The schema of the rule's options, if it has any. */
  readonly options?: JSONSchema.JSONSchema4;
  create(
    file: TypedFile,
    context: Readonly<TSESLint.RuleContext<MessageId, [Options?]>>,
  ): TSESLint.RuleListener;
}

export function defineRule<MessageId extends string, Options = never>(
  definition: RuleDefinition<MessageId, Options>,
): Rule.RuleModule {
  const { description, type, messages, options, fixable, hasSuggestions = false } = definition;
  const rule: TSESLint.RuleModule<MessageId, [Options?]> = {
    meta: {
      type,
      docs: { description },
      messages,
      schema: options ? [options] : [],
      hasSuggestions,
      ...(fixable && { fixable }),
    },
    create: (context) => definition.create(typedFile(context), context),
  };
  // ESLint's own types describe JavaScript's syntax tree, and typescript-eslint's a larger one.
  return rule as unknown as Rule.RuleModule;
}

function typedFile({
  id,
  filename,
  sourceCode,
}: TSESLint.RuleContext<string, unknown[]>): TypedFile {
  const { program, esTreeNodeToTSNodeMap: tsNodes } = sourceCode.parserServices ?? {};
  if (!program || !tsNodes) {
    throw new Error(
      `${id} needs type information, and ${filename} was parsed without it. ` +
        "Use typescript-eslint's parser with `languageOptions.parserOptions.projectService: true`, " +
        "or turn the rule off for this file. See https://typescript-eslint.io/getting-started/typed-linting",
    );
  }
  const checker = program.getTypeChecker();
  return {
    source: sourceCode,
    program,
    checker,
    tsNodeOf: (node) => tsNodes.get(node),
    typeOf: (node) => checker.getTypeAtLocation(tsNodes.get(node)),
  };
}
