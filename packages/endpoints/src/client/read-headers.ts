import { err, ok, ValidationError, type Result } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import { findFault } from "../schema/fit.js";
import { outlineOf } from "../schema/outline.js";
import { toSentSchema } from "../schema/sent.js";
import { TextShape } from "../schema/text-shape.js";
import { sentSideOf } from "../schema/wire.js";

/** Gives the declared headers of a reply, and its `location`, with the types that JSON would give them. */
export function readHeaders(
  schema: StandardSchema | undefined,
  needsLocation: boolean,
): (sent: Headers) => Result<Record<string, unknown>, ValidationError> {
  const root = schema ? (toSentSchema(schema, sentSideOf(schema)) ?? outlineOf(schema)) : {};
  const { fields } = new TextShape(root);
  const whole = {
    allOf: [root],
    required: needsLocation ? ["location"] : [],
    properties: { location: TEXT },
  };

  return (sent) => {
    const location = sent.get("location");
    const headers: Record<string, unknown> = location === null ? {} : { location };
    for (const [name, { required, shape }] of fields) {
      const text = sent.get(name);
      if (text !== null) headers[name] = valueOf(text, shape);
      else if (required && shape.types.has("null")) headers[name] = null;
    }
    const issue = findFault(headers, whole, root);
    return issue ? err(new ValidationError([issue])) : ok(headers);
  };
}

const TEXT = { type: "string" };

function valueOf(text: string, shape: TextShape): unknown {
  if (!shape.types.has("array")) return scalarOf(text, shape);
  const items = text === "" ? [] : text.split(",");
  const list = items.map((item, index) => valueOf(item.trim(), shape.item(index)));
  // A union may take one value as well as a list.
  const fits = (value: unknown) => !findFault(value, shape.schema, shape.root);
  return [list, scalarOf(text, shape)].find(fits) ?? list;
}

function scalarOf(text: string, { types, takesText }: TextShape): unknown {
  if (types.has("boolean") && /^(true|false)$/.test(text)) return text === "true";
  const isNumber = (types.has("number") || types.has("integer")) && /^-?\d[\d.e+-]*$/.test(text);
  const number = isNumber ? Number(text) : NaN;
  return Number.isFinite(number) && (!takesText || String(number) === text) ? number : text;
}
