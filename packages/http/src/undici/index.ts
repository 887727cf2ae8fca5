export { undiciTransport } from "./transport.js";
export type { UndiciTransportOptions } from "./transport.js";
