import { JSDOM } from "jsdom";

// Mermaid looks for a browser as it loads. jsdom lays nothing out, so every box gets one size.
const { window } = new JSDOM();
Object.assign(globalThis, {
  window,
  document: window.document,
  CSSStyleSheet: window.CSSStyleSheet,
});
window.SVGElement.prototype.getBBox = () => ({ x: 0, y: 0, width: 40, height: 20 });
const { default: mermaid } = await import("mermaid");
mermaid.initialize({ startOnLoad: false });

/** The boxes and edges that Mermaid's own parser finds. */
export async function parseChart(source) {
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(source);
  const boxes = db.getVertices();
  const name = (id) => plain(boxes.get(id).text.replace(/<br><small>(.*)<\/small>/, " ($1)"));
  return {
    roles: Object.fromEntries([...boxes].map(([id, { classes }]) => [name(id), classes[0]])),
    styled: [...db.getClasses().keys()],
    edges: db.getEdges().map(({ start, end, stroke, text }) => {
      const line = stroke === "dotted" ? ".." : "--";
      return `${name(start)} ${line}${text && `${plain(text.replaceAll("<br>", ", "))}${line}`}> ${name(end)}`;
    }),
  };
}

/** The text that a reader sees in each box and on each edge, once Mermaid has drawn it. */
export async function renderLabels(source) {
  const { svg } = await mermaid.render("chart", source);
  const drawing = JSDOM.fragment(svg);
  const texts = (selector) =>
    [...drawing.querySelectorAll(selector)].map((node) =>
      node.textContent.replaceAll("\u2060", ""),
    );
  return {
    boxes: texts(".nodeLabel"),
    edges: texts("span.edgeLabel").filter(Boolean),
    markup: [
      ...new Set([...drawing.querySelectorAll("foreignObject *")].map((node) => node.localName)),
    ],
  };
}

/** Between parsing and drawing, Mermaid keeps each entity in a notation of its own. */
function plain(text) {
  return text.replace(
    /ﬂ°(°?)(\w+)¶ß/g,
    (_, isNumber, entity) => JSDOM.fragment(`&${isNumber && "#"}${entity};`).textContent,
  );
}
