import { createHandler } from "./handler.js";

export default { fetch: createHandler((request) => request.headers.get("cf-connecting-ip")) };
