export { logEvents } from "./log-events.js";
export { logProblems } from "./log-problems.js";
export type { ProblemHook } from "./log-problems.js";
export type { PinoLogger } from "./logger.js";
export { serializeError } from "./serialize-error.js";
export type { SerializedError } from "./serialized-error.js";
export { logFailure, logResult } from "./taps.js";
