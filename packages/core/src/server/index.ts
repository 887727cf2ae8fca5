export { fromPointer } from "../http/pointer.js";
export type { Answer } from "./answer.js";
export { signalOf } from "./connection.js";
export { readJsonBody } from "./json-body.js";
export { planMount } from "./mount-plan.js";
export type { RefusalReason } from "./refusal.js";
export { Responder } from "./responder.js";
export type { ServerAdapter } from "./adapter.js";
