import {
  err,
  ValidationError,
  type AwaitableResult,
  type DomainError,
  type Result,
} from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import { after } from "../../eventually.js";
import { checkerOf, type Checker } from "../../schema/checker.js";
import type { TextShape } from "../../schema/text-shape.js";
import type { Pair } from "./pairs.js";
import { plainReader } from "./plain-fields.js";
import { treeOf, type TextTree } from "./text-tree.js";
import { splitAtCommas, TextReading } from "./text-values.js";

type Checked = Result<unknown, ValidationError>;

/**
 * Reads named texts as the types of a schema's fields, and runs the schema on them. In a path, a
 * header or a cookie, which are `flat`, commas separate the items of every list.
 */
export function pairChecker(
  schema: StandardSchema,
  shape: TextShape,
  source: "query" | "form" | "flat",
): (pairs: readonly Pair[]) => AwaitableResult<unknown, DomainError> {
  const check = checkerOf(schema);
  const isForm = source === "form";
  const readPlain = plainReader(shape);
  const split = ([name, value]: Pair): Pair[] => {
    const field = shape.fields.get(name)?.shape;
    const isList = field?.types.has("array") && !field.isPreprocessed;
    return isList ? splitAtCommas(value).map((item) => [name, item]) : [[name, value]];
  };

  return (pairs) => {
    const hasBlanks = isForm && pairs.some(([, value]) => value === "");
    const plain = !hasBlanks && readPlain(pairs);
    if (plain) return check(plain);
    const tree = treeOf(source === "flat" ? pairs.flatMap(split) : pairs, shape);
    return tree.ok ? checkTree(tree.value, shape, check, isForm) : tree;
  };
}

function checkTree(
  tree: TextTree,
  shape: TextShape,
  check: Checker,
  isForm: boolean,
): Checked | PromiseLike<Checked> {
  const run = (reading: TextReading) =>
    after(check(reading.object(tree, shape)), (checked) => withUnreadable(checked, reading));
  const first = new TextReading([], isForm);
  // Where the schema refuses text that could also be converted, it is offered that instead.
  return after(run(first), (checked) => {
    if (checked.ok) return checked;
    const refused = new Set(checked.error.issues.map(({ path }) => path[0]));
    const converted = first.ambiguous.filter((field) => refused.has(field));
    return converted.length === 0 ? checked : run(new TextReading(converted, isForm));
  });
}

function withUnreadable(checked: Checked, { issues }: TextReading): Checked {
  if (issues.length === 0) return checked;
  // The schema never saw the unreadable values, and would call them missing.
  const unreadable = new Set(issues.map(({ path }) => path[0]));
  const others = checked.ok
    ? []
    : checked.error.issues.filter(({ path }) => !unreadable.has(path[0]));
  return err(new ValidationError([...issues, ...others]));
}
