export { fromPointer } from "../pointer.js";
export { fromProblemDetails } from "./from-problem.js";
