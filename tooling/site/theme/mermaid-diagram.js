import { useData } from "vitepress";
import { defineComponent, h, onMounted, ref, watch } from "vue";

let drawings = 0;

/** Draws its URL-encoded `source` in the reader's colour scheme. */
export const MermaidDiagram = defineComponent({
  props: { source: { type: String, required: true } },
  setup(props) {
    const { isDark } = useData();
    const svg = ref("");

    async function draw() {
      const { default: mermaid } = await import("mermaid");
      mermaid.initialize({
        startOnLoad: false,
        flowchart: { wrappingWidth: 400 },
        theme: isDark.value ? "dark" : "neutral",
      });
      const drawn = await mermaid.render(`diagram-${++drawings}`, decodeURIComponent(props.source));
      svg.value = drawn.svg;
    }
    onMounted(draw);
    watch(isDark, draw);

    return () => h("figure", { class: "diagram", innerHTML: svg.value });
  },
});
