import { asyncFrom } from "@turnout/core/integration";
import { validate, type StandardSchema } from "@turnout/core/schema";
import type { MutationBuilder, QueryBuilder } from "./builders.js";
import type { Definition, Reporting, SideEffect, Stage } from "./definition.js";
import type { FeatureRunOptions } from "./feature.js";
import { run } from "./run.js";

/** What `QueryBuilder` does at run time. The exact types and the documentation are there. */
export function buildQuery(name: string, reporting: Reporting): QueryBuilder {
  return builder(define(name, "query", reporting), ["validate", "execute"]) as never;
}

/** What `MutationBuilder` does at run time. */
export function buildMutation(name: string, reporting: Reporting): MutationBuilder {
  const definition = define(name, "mutation", reporting);
  return builder(definition, ["validate", "requirements", "execute"]) as never;
}

function define(name: string, type: Definition["type"], reporting: Reporting): Definition {
  if (!isName(name)) throw new TypeError(`A ${type} needs a name, such as "orders.place"`);
  return { name, type, stages: [], sideEffects: [], reporting };
}

/** Has a method for each stage that may still come. Each makes a copy, so builders can be shared. */
function builder(definition: Definition, open: readonly Stage["name"][]): object {
  const methods = open.map((name, index) => {
    const add = (given: unknown) => {
      const stages = [...definition.stages, toStage(definition, name, given)];
      const next = { ...definition, stages };
      return name === "execute" ? toFeature(next) : builder(next, open.slice(index + 1));
    };
    return [name, add] as const;
  });
  return Object.fromEntries(methods);
}

function toStage(definition: Definition, name: Stage["name"], given: unknown): Stage {
  // Asked first, because an ArkType schema is also a function.
  if (name === "validate" && isSchema(given)) {
    return { name, run: (input) => validate(given, input) };
  }
  if (typeof given === "function") return { name, run: given as Stage["run"] };
  const wanted = name === "validate" ? "a Standard Schema or a function" : "a function";
  throw new TypeError(`The ${name} stage of "${definition.name}" must be ${wanted}`);
}

function toFeature(definition: Definition): object {
  const feature = (input: unknown, options?: FeatureRunOptions) =>
    asyncFrom(run(definition, input, options?.signal));
  if (definition.type === "query") return feature;

  const sideEffect = (name: string, effect: SideEffect["run"]) =>
    toFeature(withSideEffect(definition, { name, run: effect }));
  return Object.assign(feature, { sideEffect });
}

function withSideEffect(definition: Definition, added: SideEffect): Definition {
  if (!isName(added.name) || typeof added.run !== "function") {
    throw new TypeError(`A side effect of "${definition.name}" needs a name and a function`);
  }
  if (definition.sideEffects.some(({ name }) => name === added.name)) {
    throw new TypeError(
      `"${definition.name}" already has a side effect "${added.name}": choose another name`,
    );
  }
  return { ...definition, sideEffects: [...definition.sideEffects, added] };
}

function isName(value: unknown): boolean {
  return typeof value === "string" && value !== "";
}

function isSchema(value: unknown): value is StandardSchema {
  return (value as Partial<StandardSchema> | null | undefined)?.["~standard"] !== undefined;
}
