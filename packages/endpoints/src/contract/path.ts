import type { Refuse } from "../refuse.js";
import type { Endpoint } from "./endpoint.js";

// Anything else is a pattern in one router or another, and URL parsers resolve `.` and `..`.
const PATH = /^(\/((?!\.\.?(\/|$))[\w.~@,=-]+|:[A-Za-z_]\w*))*\/?$/;

/** A prefix or a path without its trailing slash, so that the two can be joined. */
export function checkedPath(path: string, refuse: Refuse): string {
  if (typeof path !== "string" || !PATH.test(path)) {
    refuse(`in "${path}", each segment must be / and then :name, or letters, digits and _.~@,=-`);
  }
  return path.replace(/\/$/, "");
}

/** The whole path, whose parameters are exactly the fields of the `params` schema. */
export function fullPath(
  prefix: string,
  stated: string | undefined,
  fields: readonly string[],
  refuse: Refuse,
): string {
  const inPrefix = parametersOf(prefix);
  const inferred = fields.filter((name) => !inPrefix.includes(name)).map((name) => `/:${name}`);
  const path = prefix + checkedPath(stated ?? inferred.join(""), refuse) || "/";

  const parameters = parametersOf(path);
  for (const [index, name] of parameters.entries()) {
    if (parameters.indexOf(name) < index) refuse(`${path} has :${name} twice`);
    if (!fields.includes(name)) refuse(`:${name} in ${path} has no schema. Add it to params`);
  }
  const unused = fields.find((name) => !parameters.includes(name));
  if (unused !== undefined) refuse(`params has "${unused}", but ${path} has no :${unused}`);
  return path;
}

/** Refuses two endpoints that a router, or OpenAPI, could not tell apart. */
export function checkDistinct(endpoints: readonly Endpoint[], refuse: Refuse): void {
  const byShape = new Map<string, Endpoint[]>();
  for (const endpoint of endpoints) {
    const { name, method, path } = endpoint;
    // Express ignores letter case.
    const shape = path.replace(/:\w+/g, ":").toLowerCase();
    const alike = byShape.get(shape) ?? [];
    const twin = alike.find((other) => other.method === method);
    if (twin) refuse(`${twin.name} and ${name} are both ${method} ${path}. Give one its own path`);
    const variant = alike.find((other) => other.path !== path);
    if (variant) {
      refuse(`${variant.name} has ${variant.path} and ${name} has ${path}. Spell them alike`);
    }
    byShape.set(shape, [...alike, endpoint]);
  }
}

function parametersOf(path: string): string[] {
  return path.match(/(?<=:)\w+/g) ?? [];
}
