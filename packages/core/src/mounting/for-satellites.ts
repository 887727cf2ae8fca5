export { ByteCollector, DEFAULT_MAX_BODY_BYTES } from "./byte-collector.js";
export { chunksOf } from "../server/stream.js";
export { readJsonBody, readTextBody } from "./json-body.js";
export { allowHeader, planMount, routesAt } from "./mount-plan.js";
export type { PlannedRoute } from "./mount-plan.js";
export { parsePath } from "./path.js";
export type { PathSegment } from "./path.js";
export { forecastProblem } from "./forecast.js";
export type { Forecast } from "./forecast.js";
