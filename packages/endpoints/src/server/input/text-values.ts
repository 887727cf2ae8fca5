import type { Issue } from "@turnout/core";
import { readJsonBody } from "@turnout/core/integration";
import { findFault } from "../../schema/fit.js";
import type { TextField, TextShape } from "../../schema/text-shape.js";
import { isTooDeep, MAX_DEPTH } from "./depth.js";
import { fromWire } from "./from-wire.js";
import { JsonText, type SentValue } from "./pairs.js";
import { SCALARS } from "./scalars.js";
import { leaf, type TextNode, type TextTree } from "./text-tree.js";

type Key = string | number;

/** A schema may require itself, and so an empty object in an empty object for ever. */
const MAX_FILLED_DEPTH = 5;
const NOTHING = /* @__PURE__ */ leaf([]);
const CHECKED = /^(true|on|yes|1)$/i;
const UNCHECKED = /^(false|off|no|0|)$/i;
const JSON_HEADERS = { "content-type": "application/json" };

/**
 * One pass that turns texts into the values that a schema takes. Text of the wrong type is refused
 * here, because a coercing schema would take `no` for `true` and `0x10` for 16.
 *
 * Some text can be read in two ways: `007` for a string or a number, or anything for a field that
 * the schema preprocesses. It is left as text, unless its field is among `converted`. In the same
 * way a lone text is a list of one, unless it can be a value by itself and its field is among them.
 * In a form, a blank is `""`, unless it can be left out and its field is among them.
 */
export class TextReading {
  readonly issues: Issue[] = [];
  /** The fields in which such text was left alone. */
  readonly ambiguous: Key[] = [];
  readonly #converted: readonly Key[];
  readonly #isForm: boolean;
  readonly #path: Key[] = [];

  constructor(converted: readonly Key[] = [], isForm = false) {
    this.#isForm = isForm;
    this.#converted = converted;
  }

  object(tree: TextTree | undefined, shape: TextShape): Record<string, unknown> {
    const { fields } = shape;
    const object: Record<string, unknown> = {};
    for (const [name, field] of fields)
      put(object, name, this.#member(name, tree?.get(name), field));
    for (const [name, node] of tree ?? []) {
      if (fields.has(name)) continue;
      put(object, name, this.#member(name, node, { required: false, shape: shape.others }));
    }
    return object;
  }

  #member(key: Key, node: TextNode = NOTHING, field: TextField): unknown {
    this.#path.push(key);
    const value = this.#value(node, field);
    this.#path.pop();
    return value;
  }

  #value(node: TextNode, { required, shape }: TextField): unknown {
    const { types } = shape;
    const { values, members } = node;
    if (shape.isPreprocessed && !members && this.#leavesText()) {
      return values.length > 1 ? values : values[0];
    }
    const json = members || values.length > 1 ? undefined : jsonIn(values[0], shape);
    if (json !== undefined) return this.#json(json, shape);
    if (types.has("array") && !(members && types.has("object"))) {
      const single = TextReading.#single(node, shape);
      if (single !== undefined && !this.#leavesText()) return single;
      const list = this.#list(node, shape);
      // An empty list cannot be written in a URL, so absence stands for it.
      return list.length > 0 || required ? list : undefined;
    }
    const sent = this.#isForm && types.size > 0 ? withoutHiddenInput(values) : values;
    const mayBeAbsent = this.#isForm && sent[0] === "" && (!required || types.has("null"));
    const keepsBlanks = shape.takesText && (!mayBeAbsent || this.#leavesText());
    const given = keepsBlanks ? sent : sent.filter(isFilled);
    if (members) {
      const takesMembers = given.length === 0 && (types.size === 0 || types.has("object"));
      return takesMembers ? this.object(members, shape) : this.#refuse("one value, not members");
    }
    if (given.length > 1) {
      if (types.size > 0) return this.#refuse("one value, not several");
      return given.map((value) => this.#scalar(value, shape));
    }
    if (given[0] !== undefined) return this.#scalar(given[0], shape);
    // Nor can null or an empty object.
    if (!required) return undefined;
    if (types.has("null")) return null;
    return shape.isObject && this.#path.length <= MAX_FILLED_DEPTH
      ? this.object(undefined, shape)
      : undefined;
  }

  /** A lone text as a value of a union that also takes a list, if one of its other branches fits. */
  static #single({ values, members }: TextNode, shape: TextShape): unknown {
    const [text] = values;
    if (shape.types.size === 1 || members || text === undefined || values.length > 1)
      return undefined;
    // A reading of its own, whose issues are not the request's.
    const value = new TextReading().#scalar(text, shape);
    return typeof value === "string" && findFault(value, shape.schema, shape.root)
      ? undefined
      : value;
  }

  #list({ values, members }: TextNode, shape: TextShape): unknown[] {
    const { mayHoldCommas, takesText } = shape.item(0);
    const texts = mayHoldCommas ? values : values.flatMap(splitAtCommas);
    const nodes = texts.filter((text) => takesText || isFilled(text)).map((text) => leaf([text]));
    if (members) {
      const indexed = [...members];
      if (!indexed.every(([key]) => /^\d+$/.test(key))) this.#refuse("a list, not members");
      // An index only gives the order, so that a large one costs nothing.
      else nodes.push(...indexed.sort(([a], [b]) => Number(a) - Number(b)).map(([, node]) => node));
    }
    return nodes.map((node, index) =>
      this.#member(index, node, { required: true, shape: shape.item(index) }),
    );
  }

  #scalar(text: SentValue, shape: TextShape): unknown {
    const { types, takesText } = shape;
    if (text instanceof JsonText) return this.#json(text.text, shape);
    if (typeof text !== "string") return shape.takesFiles ? text : this.#refuse("text, not a file");
    if (text === "on" && this.#isForm && types.has("boolean") && !takesText) return true;
    let expected: string | undefined;
    for (const scalar of SCALARS) {
      if (!types.has(scalar.type)) continue;
      const read = scalar.read(text);
      expected = scalar.expected;
      if (!read.some) continue;
      const losesText = takesText && scalar.type !== "date" && String(read.value) !== text;
      return losesText && this.#leavesText() ? text : read.value;
    }
    if (takesText) return text;
    if (types.has("object")) return this.#json(text, shape);
    return expected === undefined ? text : this.#refuse(expected);
  }

  /** OpenAPI has the objects in a multipart form sent as JSON. */
  #json(text: string, shape: TextShape): unknown {
    const { schema, root, types } = shape;
    const parse = (json: string) => readJsonBody(new TextEncoder().encode(json), JSON_HEADERS);
    // In a list of objects, Swagger UI writes each one that was edited as a string of JSON.
    const parseItem = (item: unknown) =>
      typeof item === "string" ? parse(item).unwrapOr(item) : item;
    const parsed = parse(text).map((value) =>
      Array.isArray(value) && shape.item(0).isObject ? value.map(parseItem) : value,
    );
    if (!parsed.ok) {
      return this.#refuse(
        types.has("object") ? "an object, written as name[member]=value or as JSON" : "valid JSON",
      );
    }
    if (isTooDeep(parsed.value)) return this.#refuse(`at most ${MAX_DEPTH} levels of nesting`);
    return fromWire(parsed.value, schema, root);
  }

  #leavesText(): boolean {
    const field = this.#path[0] as Key;
    if (this.#converted.includes(field)) return false;
    if (this.ambiguous.at(-1) !== field) this.ambiguous.push(field);
    return true;
  }

  #refuse(expected: string): undefined {
    this.issues.push({
      path: [...this.#path],
      message: `Expected ${expected}`,
      code: "invalid_type",
    });
    return undefined;
  }
}

function put(object: Record<string, unknown>, name: string, value: unknown): void {
  if (value === undefined) return;
  if (name !== "__proto__") object[name] = value;
  else Object.defineProperty(object, name, { value, enumerable: true });
}

/** The JSON for a whole field. Swagger UI sends a list of objects so, without saying that it is JSON. */
function jsonIn(value: SentValue | undefined, shape: TextShape): string | undefined {
  if (value instanceof JsonText) return value.text;
  const isList = typeof value === "string" && value.startsWith("[") && !shape.takesText;
  return isList && shape.item(0).isObject ? value : undefined;
}

/** A hidden input gives an unchecked checkbox a value. Rails puts it first, and ASP.NET last. */
function withoutHiddenInput(values: SentValue[]): SentValue[] {
  if (values.length !== 2) return values;
  const find = (words: RegExp) =>
    values.find((value) => typeof value === "string" && words.test(value));
  const checked = find(CHECKED);
  return checked !== undefined && find(UNCHECKED) !== undefined ? [checked] : values;
}

function isFilled(value: SentValue): boolean {
  return typeof value !== "string" || value.trim() !== "";
}

export function splitAtCommas(value: SentValue): SentValue[] {
  if (typeof value !== "string") return [value];
  return value === "" ? [] : value.split(",").map((item) => item.trim());
}
