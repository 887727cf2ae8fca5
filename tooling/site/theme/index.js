import { inBrowser } from "vitepress";
import Theme from "vitepress/theme";
import { MermaidDiagram } from "./mermaid-diagram.js";
import { showTypesOnHover } from "./type-popup.js";
import "./style.css";

export default {
  extends: Theme,
  enhanceApp({ app }) {
    app.component("MermaidDiagram", MermaidDiagram);
    if (inBrowser) showTypesOnHover();
  },
};
