import type { SecurityScheme } from "../contract/security.js";
import type { JsonSchema, Side } from "../schema/json-schema.js";
import { givenName, referencedBy, withRefs } from "./references.js";

/** The named parts of a document. Equal parts share a name, and different ones never do. */
export class Components {
  readonly schemas = new Map<string, JsonSchema>();
  readonly securitySchemes = new Map<string, SecurityScheme>();

  /** Adds a schema, and gives a reference to it. */
  addSchema(name: string, schema: JsonSchema): JsonSchema {
    return { $ref: refTo(addTo(this.schemas, name, schema)) };
  }

  /** Adds a scheme, and gives the name that it got. */
  addSecurityScheme(name: string, scheme: SecurityScheme): string {
    return addTo(this.securitySchemes, name, scheme);
  }

  /**
   * Makes a library's schema, or a part of it, fit to stand in the document: what it refers to moves
   * here, under its author's name for it or else under `hint`.
   */
  adopt(schema: JsonSchema, root: JsonSchema, side: Side, hint: string): JsonSchema {
    const parts = Array.from(referencedBy(schema, root), ([ref, target]) => {
      const names = candidateNames(givenName(ref) ?? hint, side);
      return { ref, target, names, name: names.next().value, renames: 0 };
    });
    const relocate = (ref: string) => {
      const part = parts.find((candidate) => candidate.ref === ref);
      return part ? refTo(part.name) : ref;
    };
    const clashes = ({ name, target }: (typeof parts)[number], index: number) =>
      parts.findIndex((other) => other.name === name) < index ||
      !isFreeFor(this.schemas.get(name), withRefs(target, relocate));

    // Renaming a part changes the parts that refer to it, which may then clash in turn. Parts that
    // refer to each other fit only once all have moved, so none moves twice before the rest have once.
    const nextToRename = () => parts.filter(clashes).sort((a, b) => a.renames - b.renames)[0];
    for (let part = nextToRename(); part; part = nextToRename()) {
      part.name = part.names.next().value;
      part.renames++;
    }
    for (const { name, target } of parts) this.schemas.set(name, withRefs(target, relocate));
    const self = parts.find(({ target }) => target === schema);
    return self ? { $ref: refTo(self.name) } : withRefs(schema, relocate);
  }
}

function addTo<T>(named: Map<string, T>, wanted: string, value: T): string {
  const names = candidateNames(wanted);
  let name = names.next().value;
  while (!isFreeFor(named.get(name), value)) name = names.next().value;
  named.set(name, value);
  return name;
}

/** A schema with defaults accepts more than it produces, and then has a second form: `OrderInput`. */
function* candidateNames(wanted: string, side?: Side): Generator<string, never> {
  const name = wanted.replace(/[^\w.-]/g, "_");
  yield name;
  if (side === "input") yield `${name}Input`;
  for (let number = 2; ; number++) yield `${name}${number}`;
}

function isFreeFor(present: unknown, wanted: unknown): boolean {
  return present === undefined || textOf(present) === textOf(wanted);
}

/** Libraries write the same keywords in another order on each side of a schema. */
function textOf(part: unknown): string {
  return JSON.stringify(part, (_key, value: unknown) => {
    if (typeof value === "bigint") return String(value);
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

function refTo(name: string): string {
  return `#/components/schemas/${name}`;
}
