import path from "node:path";
import ts from "typescript";
import { errorAt, errorIn, mapAll } from "../flow-error.js";
import { readTextFile } from "../project/text-file.js";
import { errorFromDiagnostics } from "../project/tsconfig.js";
import { KNOWN_METHODS, methodFor, ROLES, TRACKS, type Method, type Role } from "./methods.js";

export interface Config {
  readonly methods: ReadonlyMap<string, Method>;
  /** Roles by the label of a step, which win over the role of its method. */
  readonly steps: ReadonlyMap<string, Role | "hidden">;
}

const CHOICES = [...ROLES, "hidden"] as const;

/** The compiler's message for this speaks of tsconfig.json. */
const ROOT_IS_NO_OBJECT = 5092;

export function nearestConfig(sourceFile: string): Config {
  const exists = (file: string) => ts.sys.fileExists(file);
  const file = ts.findConfigFile(path.dirname(sourceFile), exists, "turnout-flow.json");
  return file === undefined ? { methods: KNOWN_METHODS, steps: new Map() } : readConfig(file);
}

/** Reads with the compiler's JSON parser, whose tree has the lines that messages need. */
export function readConfig(file: string): Config {
  const { text } = readTextFile(file);
  const source = ts.parseJsonText(file, text);
  setParents(source);
  const root = source.statements[0]?.expression;
  const { error } = ts.parseConfigFileTextToJson(file, text);
  if (error && error.code !== ROOT_IS_NO_OBJECT) throw errorFromDiagnostics(file, [error]);

  if (!root) throw errorIn(file, "The config is empty. Write {} in it, or delete it.", 1);

  const sections = entriesOf(root, "The config", ["methods", "steps"]);
  const section = <T>(name: string, read: (value: ts.Expression) => T) => {
    const node = sections.get(name);
    const entries = node ? entriesOf(node, `"${name}"`) : [];
    return mapAll(entries, ([key, value]) => [key, read(value)] as const);
  };
  return {
    methods: new Map([...KNOWN_METHODS, ...section("methods", readMethod)]),
    steps: new Map(section("steps", readRole)),
  };
}

function readMethod(node: ts.Expression): Method {
  if (!ts.isObjectLiteralExpression(node)) return methodFor(readRole(node));
  const entries = entriesOf(node, "A method", ["role", "on"]);
  const [role, on] = [entries.get("role"), entries.get("on")];
  if (!role) throw errorAt(node, `A method needs a "role": one of ${list(CHOICES)}.`);
  return methodFor(readRole(role), on && oneOf(on, TRACKS, "track"));
}

function readRole(node: ts.Expression): Role | "hidden" {
  return oneOf(node, CHOICES, "role");
}

function oneOf<T extends string>(node: ts.Expression, choices: readonly T[], what: string): T {
  const choice = choices.find((choice) => ts.isStringLiteral(node) && node.text === choice);
  if (choice !== undefined) return choice;
  const given = node.getText().replace(/\s+/g, " ");
  throw errorAt(node, `${given} is not a ${what}. Use one of ${list(choices)}.`);
}

function entriesOf(node: ts.Node, what: string, keys?: string[]): Map<string, ts.Expression> {
  if (!ts.isObjectLiteralExpression(node)) throw errorAt(node, `${what} must be an object.`);
  const entries = new Map<string, ts.Expression>();
  for (const { name, initializer } of node.properties.filter(ts.isPropertyAssignment)) {
    const key = ts.isStringLiteral(name) ? name.text : name.getText();
    if (keys?.includes(key) === false) {
      throw errorAt(name, `"${key}" is not a setting. Use one of ${list(keys)}.`);
    }
    if (entries.has(key)) throw errorAt(name, `"${key}" is given twice. Remove one.`);
    entries.set(key, initializer);
  }
  return entries;
}

/** `parseJsonText` leaves these out, and a node needs them to find its own text and line. */
function setParents(parent: ts.Node): void {
  ts.forEachChild(parent, (child) => setParents(Object.assign(child, { parent })));
}

function list(choices: readonly string[]): string {
  return choices.map((choice) => `"${choice}"`).join(", ");
}
