export type { Answer } from "./answer.js";
export { signalOf } from "./connection.js";
export type { RefusalReason } from "./refusal.js";
export { Responder } from "./responder.js";
export type { ServerAdapter } from "./adapter.js";
