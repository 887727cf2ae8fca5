import path from "node:path";
import { format, resolveConfig } from "prettier";
import { root } from "./pages.js";

const EXAMPLE = /^```(?:[jt]sx?|typescript)\b.*\n[^]*?^```$/gm;
// Code is whole strings and other characters, so that `//` inside a string starts no comment.
const COMMENTED =
  /^( *)((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|[^"'`])*?) *(?<!\S)\/\/ (.*)$/;

/** Prettier's options for Markdown. Their `printWidth` is the limit on a line of an example. */
const markdownOptions = {
  ...(await resolveConfig(path.join(root, "README.md"))),
  parser: "markdown",
};

/** The numbers of the lines in a page's examples that are over the limit. */
export function longLines(markdown, { printWidth } = markdownOptions) {
  return [...markdown.matchAll(EXAMPLE)].flatMap(({ 0: example, index }) => {
    const first = markdown.slice(0, index).split("\n").length;
    return example.split("\n").flatMap((line, at) => (line.length > printWidth ? first + at : []));
  });
}

/** Formats a page, and then moves or wraps the comments that are too long, which Prettier leaves. */
export async function fitExamples(markdown, options = markdownOptions) {
  const formatted = await format(markdown, options);
  const fitted = formatted.replace(EXAMPLE, (example) =>
    example
      .split("\n")
      .flatMap((line) => fitLine(line, options.printWidth))
      .join("\n"),
  );
  return fitted === formatted ? fitted : format(fitted, options);
}

/** What a line prints goes below it, and any other comment above it. */
function fitLine(line, width) {
  const [, indent, code, comment] = (line.length > width && COMMENTED.exec(line)) || [];
  if (comment === undefined || /^(@ts-|eslint-)/.test(comment)) return [line];
  const statement = code === "" ? [] : [indent + code];
  return comment.startsWith("=> ")
    ? [...statement, ...wrap(comment.slice(3), `${indent}// => `, `${indent}//    `, width)]
    : [...wrap(comment, `${indent}// `, `${indent}// `, width), ...statement];
}

function wrap(text, opening, continuation, width) {
  const [first, ...words] = text.split(" ");
  const lines = [opening + first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (longer.length > width) lines.push(continuation + word);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}
