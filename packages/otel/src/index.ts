export { currentSpanId, currentTraceId, traceHeaders } from "./propagation.js";
export type { IncomingHeaders } from "./propagation.js";
export { recordEvent } from "./record-event.js";
export { recordProblem } from "./record-problem.js";
export { recordResult } from "./record-result.js";
export { traceRequests } from "./trace-requests.js";
export type { TracedRequest, TracedResponse } from "./trace-requests.js";
export { withSpan, withSpanSync } from "./with-span.js";
export type { WithSpanOptions } from "./with-span.js";
