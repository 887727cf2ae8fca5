export { drawFlows } from "./draw-flows.js";
export type { DrawOptions, Flow } from "./draw-flows.js";
export { FlowError } from "./flow-error.js";
export type { FlowFault } from "./flow-error.js";
export { toMarkdown } from "./output/markdown.js";
export { updateComments, updateMarkdown } from "./update.js";
export type { FileUpdate, UpdateOptions } from "./update.js";
