export type { ResultAssertions } from "./result-assertions.js";
export { turnoutChai } from "./plugin.js";
