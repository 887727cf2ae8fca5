import { err, ValidationError, type AwaitableResult, type Result } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import { after } from "../../eventually.js";
import { checkerOf } from "../../schema/checker.js";
import type { TextShape } from "../../schema/text-shape.js";
import type { TextTree } from "./text-tree.js";
import { TextReading } from "./text-values.js";

type Checked = Result<unknown, ValidationError>;

/** Reads texts as the types of a schema's fields, and runs the schema on them. */
export function textChecker(
  schema: StandardSchema,
  shape: TextShape,
): (tree: TextTree) => AwaitableResult<unknown, ValidationError> {
  const check = checkerOf(schema);
  const run = (tree: TextTree, reading: TextReading) =>
    after(check(reading.object(tree, shape)), (checked) => withUnreadable(checked, reading));

  return (tree) => {
    const reading = new TextReading();
    const first = run(tree, reading);
    if (reading.ambiguous.length === 0) return first;
    // Where the schema refuses text that could also be converted, it is offered that instead.
    return after(first, (checked) => {
      const refused = new Set(checked.ok ? [] : checked.error.issues.map(({ path }) => path[0]));
      const converted = reading.ambiguous.filter((field) => refused.has(field));
      return converted.length === 0 ? checked : run(tree, new TextReading(converted));
    });
  };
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
