import type { Rule } from "eslint";
import { defineRule } from "../define-rule.js";
import { suggestion } from "../fixes/suggestion.js";
import { WAYS_OUT } from "../fixes/ways-out.js";
import { escapesOf } from "../places/escapes.js";
import { visitHandovers } from "../places/handovers.js";
import { KNOWN_PLACES, PLACE_SCHEMA, type Place } from "../places/place.js";

const MESSAGES = {
  transaction:
    "{{receiver}} commits unless its callback throws, so a failure would be committed. Use `rollbackOnErr`.",
  decorator:
    "{{receiver}} commits unless the method throws, so a failure would be committed. Remove the decorator, and start the transaction inside `rollbackOnErr`.",
  task: "{{receiver}} sees a failure only if its callback throws, so this one would count as a success. Use `unwrapOrThrow`.",
  action:
    "{{receiver}} sends this result as data, so the caller gets no result, and may get a server's error. Use `toPlain`.",
  reply:
    "{{receiver}} sends this result as data, so a failure has the status of a success, and may show a server's error. Return it from an adapter's handler, or use `toResponse` or `toPlain`.",
  route:
    "Express ignores what a handler returns, so this request would get no answer. Wrap the handler in `handle`.",
  next: "{{receiver}} takes any result for an unknown error, so a success and a failure would both be a 500. Pass its `error`, and only if it has failed.",
  use: "Use `{{remedy}}`.",
};

const REMEDIES = {
  transaction: "rollbackOnErr",
  task: "unwrapOrThrow",
  action: "toPlain",
  reply: "toPlain",
  route: "handle",
  next: "error",
};

interface Options {
  readonly places?: readonly Place[];
}

export const noResultAsSuccess: Rule.RuleModule = defineRule<keyof typeof MESSAGES, Options>({
  type: "problem",
  description: "Disallow handing a result to code that will take it for a success",
  hasSuggestions: true,
  messages: MESSAGES,
  options: {
    type: "object",
    properties: { places: { type: "array", items: PLACE_SCHEMA } },
    additionalProperties: false,
  },
  create(file, context) {
    // The user's come first, so that they can give a known name another kind.
    const places = [...(context.options[0]?.places ?? []), ...KNOWN_PLACES];
    return visitHandovers(file, places, (handover) => {
      const { kind, receiver, isDecorated } = handover;
      const escapes = escapesOf(file, handover);
      const [node] = escapes;
      if (!node) return;
      const fix = WAYS_OUT[kind](file, handover, escapes);
      const suggest = suggestion("use", fix, { remedy: REMEDIES[kind] });
      const messageId = isDecorated && kind === "transaction" ? "decorator" : kind;
      context.report({ node, messageId, data: { receiver }, suggest });
    });
  },
});
