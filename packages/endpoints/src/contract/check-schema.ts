import type { StandardSchema } from "@turnout/core/schema";
import type { Refuse } from "../refuse.js";
import { payloadOf, type PayloadKind } from "./payload.js";

export const REQUEST_KINDS: readonly PayloadKind[] = ["json", "form", "text", "bytes", "stream"];
export const REPLY_KINDS: readonly PayloadKind[] = ["json", "text", "bytes", "stream", "events"];

/** Refuses what is not a schema, and any `media` whose kind is not among `kinds`. */
export function checkSchema(
  given: unknown,
  subject: string,
  refuse: Refuse,
  kinds: readonly PayloadKind[] = [],
): void {
  const schema = given as StandardSchema;
  if (typeof schema?.["~standard"]?.validate !== "function") {
    refuse(`${subject} must be a Standard Schema, such as z.object({ ... })`);
  }
  const { kind } = payloadOf(schema);
  if ("~media" in schema && !kinds.includes(kind)) refuse(`${subject} cannot be media.${kind}`);
}
