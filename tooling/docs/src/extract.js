import { marked } from "marked";

/**
 * The TypeScript examples of a Markdown page. Each keeps the page's line numbers, so that a
 * compiler error or a stack trace points at the right line of the page.
 *
 * - `ts` starts a module of its own, which is type-checked and run.
 * - `ts continued` goes on with the last example that is not a fragment.
 * - `ts fragment` is type-checked and not run.
 *
 * An example that reads `REDIS_URL` is run with a Redis of its own.
 */
export function extractExamples(markdown) {
  const examples = [];
  let offset = 0;
  for (const token of marked.lexer(markdown)) {
    const start = markdown.indexOf(token.raw, offset);
    offset = start + token.raw.length;
    if (token.type !== "code") {
      if (/^[ \t>]+```(ts|typescript)\b/m.test(token.raw)) {
        throw new Error("An example inside a list or a quote would go unchecked: move it out");
      }
      continue;
    }
    const [language, mode] = (token.lang ?? "").split(/\s+/);
    if (language !== "ts" && language !== "typescript") continue;
    if (![undefined, "continued", "fragment"].includes(mode)) {
      throw new Error(`Unknown example mode "${mode}": use continued or fragment`);
    }

    const line = markdown.slice(0, start).split("\n").length + 1;
    if (mode !== "continued") examples.push({ line, code: "", runs: mode !== "fragment" });
    const example = mode === "continued" ? examples.findLast(({ runs }) => runs) : examples.at(-1);
    if (!example) throw new Error(`The example on line ${line} has nothing to continue`);
    example.code += "\n".repeat(line - example.code.split("\n").length) + token.text;
  }
  return examples;
}

/**
 * What the `// => text` comments of an example say that it prints. A long text goes on in comments
 * that are indented to line up with it.
 */
export function expectedOutput(code) {
  const unwrapped = code.replace(/\n *\/\/ {4}/g, " ");
  return [...unwrapped.matchAll(/\/\/ => (.*)/g)].map(([, text]) => text.trim());
}
