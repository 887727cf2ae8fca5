const HAZARDS = new RegExp(
  [
    // Anything but letters, digits and punctuation that neither Mermaid nor a comment reacts to.
    /[^\p{L}\p{M}\p{N} .,;()[\]{}=!?+\-/'|_…]/u,
    // Mermaid reads labels as Markdown: emphasis, lists, rules and links.
    /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u,
    /^[-+=[ ]|(?<=^\d+)[.)]|(?<=\])\(|(?<=www)\./u,
    // Its lexer takes any line that holds "direction TB" for a statement, quoted or not.
    /(?<=direction) /u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "giu",
);

/** Mermaid acts on `$$`, `fa:fa-` and `\n` after it has decoded entities, so these are split. */
const LATE_SYNTAX = /(?<=\$)(?=\$)|(?<=fa\w?:)(?=fa-)|(?<=\\)(?=n)/g;
const INVISIBLE_JOINER = "\u2060";

const NAMES = new Map([
  ['"', "quot"],
  ["<", "lt"],
  [">", "gt"],
  ["&", "amp"],
]);

/** Makes text safe inside a quoted Mermaid label, a Markdown fence and a block comment. */
export function escapeLabel(text: string): string {
  // Mermaid starts its own notation for an entity with the ligature, however that is escaped.
  return text
    .replaceAll("\uFB02", "fl")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(LATE_SYNTAX, INVISIBLE_JOINER)
    .replace(HAZARDS, (character) => `#${NAMES.get(character) ?? character.codePointAt(0)};`);
}
