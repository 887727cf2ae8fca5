import { slug } from "github-slugger";
import { defineConfig } from "vitepress";
import { fences } from "./fences.js";
import { OUTPUT } from "./folders.js";
import { hovers } from "./hovers.js";
import { nav, sidebar } from "./navigation.js";

function renderForSearch(source, { relativePath, ...env }, markdown) {
  if (relativePath.startsWith("source/")) return "";
  const html = markdown.render(source, { ...env, relativePath, isForSearch: true });
  if (!relativePath.startsWith("api/")) return html;
  // Of the API reference only the names are searched, or it would crowd out the manual.
  return html.match(/<h[13]\b.*<\/h[13]>/g)?.join("<p>API</p>") ?? "";
}

export default defineConfig({
  title: "Turnout",
  description: "Typed results from the handler to the caller",
  base: process.env.SITE_BASE ?? "/",
  outDir: OUTPUT,
  // The Markdown there is for coding agents, and is served as it is.
  srcExclude: ["public/**"],
  head: [["link", { rel: "icon", href: "data:," }]],
  metaChunk: true,
  markdown: {
    // The anchors that GitHub gives the same headings, so that one link works in both places.
    anchor: { slugify: (heading) => slug(heading) },
    attrs: { disable: true },
    codeTransformers: [hovers],
    config: (markdown) => markdown.use(fences),
  },
  themeConfig: {
    nav,
    sidebar,
    outline: [2, 3],
    search: { provider: "local", options: { _render: renderForSearch } },
  },
  // Mermaid is large, and is loaded only by a page that has a diagram.
  vite: { build: { chunkSizeWarningLimit: 4000 } },
});
