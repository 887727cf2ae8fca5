export { mockFetch } from "./mock-fetch.js";
export type { MockFetch, MockOptions } from "./mock-fetch.js";
