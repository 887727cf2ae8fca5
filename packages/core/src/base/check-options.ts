import { isObject } from "./shapes.js";

/**
 * The test of an option's value, and the words that follow "must be" when it fails. A rule for a
 * number adds `RangeError`, which is thrown for a number out of range. The name of a type asks for
 * no more than that type.
 */
export type OptionRule =
  | readonly [
      holds: (value: never) => boolean,
      expected: string,
      outOfRange?: RangeErrorConstructor,
    ]
  | "boolean"
  | "function";

const EXPECTED = { boolean: "true or false", function: "a function" };

/** A rule for every option, so that none is added without one. `null` allows any value. */
export type OptionRules<Options> = { readonly [Name in keyof Options]-?: OptionRule | null };

/**
 * Throws for the first option that is unknown, or is set to a value that breaks its rule. `subject`
 * starts the message, to say whose option it is.
 */
export function checkOptions(
  options: unknown,
  rules: Readonly<Record<string, OptionRule | null>>,
  subject?: string,
): void {
  const prefix = subject === undefined ? "" : `${subject}: `;
  if (!isObject(options)) {
    throw new TypeError(`${prefix}The options must be an object, but are ${describe(options)}`);
  }
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(rules, name)) {
      const names = Object.keys(rules).join(", ");
      throw new TypeError(`${prefix}There is no option "${name}": use ${names}`);
    }
    const value = options[name];
    const rule = rules[name];
    if (value === undefined || !rule) continue;
    const [holds, expected, outOfRange] =
      typeof rule === "string" ? [() => typeof value === rule, EXPECTED[rule]] : rule;
    if (holds(value as never)) continue;
    const Fault = (typeof value === "number" && outOfRange) || TypeError;
    throw new Fault(`${prefix}${name} must be ${expected}, but is ${describe(value)}`);
  }
}

/** Never quotes text or an object, since a misplaced option may well be a token. */
function describe(value: unknown): string {
  if (isObject(value)) return "an object";
  const type = typeof value;
  return type === "string" || type === "function" ? `a ${type}` : String(value);
}
