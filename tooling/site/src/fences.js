import { extractExamples } from "@turnout/docs/src/extract.js";

/** A markdown-it plugin that draws Mermaid blocks, and gives each checked example its types on hover. */
export function fences(markdown) {
  markdown.core.ruler.push("hovers", ({ src, tokens, env }) => {
    if (env.isForSearch || /^(api|source)\//.test(env.relativePath ?? "api/")) return;
    const examples = extractExamples(src);
    for (const token of tokens) {
      if (token.type === "fence" && /^ts\b/.test(token.info)) addHovers(token, examples);
    }
  });

  const drawCode = markdown.renderer.rules.fence;
  markdown.renderer.rules.fence = (tokens, index, options, env, renderer) => {
    const { info, content } = tokens[index];
    if (env.isForSearch) return `<pre>${markdown.utils.escapeHtml(content)}</pre>`;
    if (info.trim() !== "mermaid") return drawCode(tokens, index, options, env, renderer);
    return `<MermaidDiagram source="${encodeURIComponent(content)}" />`;
  };
}

/** A block may be one part of an example, so the compiler is given the other parts, hidden. */
function addHovers(token, examples) {
  const [start, end] = [token.map[0] + 1, token.map[1] - 1];
  const block = token.content.trimEnd();
  const lines = examples
    .map(({ code }) => code.split("\n"))
    .find((each) => each.slice(start, end).join("\n").trimEnd() === block);
  token.info = lines ? "ts twoslash" : "ts";
  if (!lines) return;
  const [before, after] = [lines.slice(0, start), lines.slice(end)].map((part) => part.join("\n"));
  token.content = `${before}\n// ---cut---\n${block}\n// ---cut-after---\n${after}\nexport {};`;
}
