export type { HttpMethod, Route, RouteRequest } from "./route.js";
