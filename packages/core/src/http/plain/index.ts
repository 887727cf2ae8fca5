export { fromPlain } from "./from-plain.js";
export type { FromPlainOptions } from "./from-plain.js";
export type { PlainError, PlainResult, PlainValue } from "./plain-result.js";
export { toPlain } from "./to-plain.js";
export type { ToPlainOptions } from "./to-plain.js";
