export { writeJson } from "./write-json.js";
export { kindOfStatus } from "../status.js";
export { toPublic } from "./to-public.js";
export { plainReply, toReply } from "./reply.js";
