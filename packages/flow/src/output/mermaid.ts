import type { Chart, Edge, Kind, Step } from "../tracing/chart.js";
import { escapeLabel } from "./escape.js";

interface Look {
  /** Mermaid reserves some words, `end` among them. */
  readonly className: string;
  readonly shape: readonly [open: string, close: string];
  readonly fill: string;
  readonly stroke: string;
}

const BOX = ["(", ")"] as const;
const PILL = ["([", "])"] as const;

const LOOKS: Record<Kind, Look> = {
  start: { className: "start", shape: PILL, fill: "#e2e8f0", stroke: "#475569" },
  check: { className: "check", shape: BOX, fill: "#fef3c7", stroke: "#b45309" },
  transform: { className: "transform", shape: BOX, fill: "#dbeafe", stroke: "#1d4ed8" },
  "side-effect": { className: "effect", shape: BOX, fill: "#f3e8ff", stroke: "#7e22ce" },
  recovery: { className: "recovery", shape: BOX, fill: "#ccfbf1", stroke: "#0f766e" },
  step: { className: "plain", shape: BOX, fill: "#f8fafc", stroke: "#64748b" },
  branch: { className: "branch", shape: ["{{", "}}"], fill: "#ffffff", stroke: "#64748b" },
  end: { className: "finish", shape: PILL, fill: "#e2e8f0", stroke: "#475569" },
  done: { className: "finish", shape: PILL, fill: "#e2e8f0", stroke: "#475569" },
  ok: { className: "ok", shape: PILL, fill: "#bbf7d0", stroke: "#15803d" },
  err: { className: "err", shape: PILL, fill: "#fecaca", stroke: "#b91c1c" },
  throw: { className: "err", shape: PILL, fill: "#fecaca", stroke: "#b91c1c" },
};

export function toMermaid(chart: Chart): string {
  const { steps } = chart;
  const edges = chart.edges.toSorted((a, b) => steps.indexOf(a.from) - steps.indexOf(b.from));
  const id = (step: Step) => `n${steps.indexOf(step)}`;
  const failures = edges.flatMap(({ codes }, index) => (codes ? index : []));
  const lines = [
    ...steps.map((step) => `${id(step)}${box(step)}`),
    ...edges.map((edge) => `${id(edge.from)} ${arrow(edge)} ${id(edge.to)}`),
    ...new Set(steps.map(({ kind }) => classDefinition(LOOKS[kind]))),
    ...(failures.length > 0
      ? [`linkStyle ${failures.join(",")} stroke:#dc2626,stroke-width:2px`]
      : []),
  ];
  return ["flowchart TD", ...lines].join("\n  ");
}

function box({ kind, label, detail }: Step): string {
  const { shape, className } = LOOKS[kind];
  const secondLine = detail ? `<br><small>${escapeLabel(detail)}</small>` : "";
  return `${shape[0]}"${escapeLabel(label || " ")}${secondLine}"${shape[1]}:::${className}`;
}

function arrow({ label, codes }: Edge): string {
  const text = [...(label ? [label] : []), ...(codes ?? [])].map(escapeLabel).join("<br>");
  return `${codes ? "-.->" : "-->"}${text && `|"${text}"|`}`;
}

/** The text colour is fixed because the fills are: a dark theme would put light text on them. */
function classDefinition({ className, fill, stroke }: Look): string {
  return `classDef ${className} fill:${fill},stroke:${stroke},color:#0f172a`;
}
