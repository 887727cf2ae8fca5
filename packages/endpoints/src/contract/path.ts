import { parsePath, type PathSegment } from "@turnout/core/integration";
import type { Refuse } from "../refuse.js";
import type { Endpoint } from "./endpoint.js";

/** A prefix or a path without its trailing slash, so that the two can be joined. */
export function checkedPath(path: string, refuse: Refuse): string {
  if (path === "") return path;
  const parsed = parsePath(path);
  if (!parsed.ok) refuse(`in "${path}", ${parsed.error}`);
  if (/\/\.\.?(\/|$)/.test(path)) {
    refuse(`in "${path}", a segment cannot be "." or "..", which URL parsers remove`);
  }
  return path.replace(/\/$/, "");
}

/** A checked path with each of its parameters, and any wildcard, written another way. */
export function rewritePath(
  path: string,
  write: (name: string, isWildcard: boolean) => string,
): string {
  const textOf = (segment: PathSegment) => {
    if (segment.kind === "literal") return segment.text;
    return segment.kind === "wildcard"
      ? write(segment.name, true)
      : write(segment.name, false) + segment.suffix;
  };
  return `/${parsePath(path).unwrap().map(textOf).join("/")}`;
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
  // Checked again as a whole, since nothing may follow a wildcard in the prefix.
  const path =
    checkedPath(prefix + checkedPath(stated ?? inferred.join(""), refuse), refuse) || "/";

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
    // Express ignores letter case, and OpenAPI writes a wildcard as it does a parameter.
    const shape = rewritePath(path, () => "{}").toLowerCase();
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
  return path.match(/(?<=\/[:*])\w+/g) ?? [];
}
