import type { StandardSchema } from "@turnout/core/schema";
import { producesNothing } from "../schema/absence.js";
import { fault, findFault } from "../schema/fit.js";
import { toSentSchema } from "../schema/sent.js";
import { sentSideOf } from "../schema/wire.js";

/**
 * A schema for the reply as the client's type promises it. The `output` schema cannot be run on a
 * reply: the server has run it already, and its dates and transforms do not take their own output.
 * Unknown members pass, so that a server can add one before its clients know of it.
 */
export function replyShape(output: StandardSchema): StandardSchema {
  const side = sentSideOf(output);
  const root = toSentSchema(output, side) ?? {};
  // A server of the first release sends the decoded side of a codec.
  const decoded = side === "input" ? toSentSchema(output, "output") : undefined;
  const mayBeEmpty = producesNothing(output);

  const validate = (value: unknown) => {
    if (value === undefined) return mayBeEmpty ? { value } : { issues: [fault("Expected a body")] };
    const issue = findFault(value, root, root);
    return !issue || (decoded && !findFault(value, decoded, decoded))
      ? { value }
      : { issues: [issue] };
  };
  return { "~standard": { version: 1, vendor: "turnout", validate } };
}
