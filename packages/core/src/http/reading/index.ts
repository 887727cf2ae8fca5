export { fromProblem } from "./from-problem.js";
export type { FromProblemOptions } from "./from-problem.js";
export { HttpStatusError } from "./http-status-error.js";
