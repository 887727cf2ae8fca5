export type { Answer } from "./answer.js";
export { signalOf } from "./connection.js";
export { refusal } from "./refusal.js";
export type { RefusalReason } from "./refusal.js";
export { Responder } from "./responder.js";
export type { ErrorPath, ServerAdapter } from "./adapter.js";
export { MountedRequest } from "./route-request.js";
export { watchCalls } from "./watch-calls.js";
export { mergeOptions } from "./options.js";
