import type { HttpMethod } from "@turnout/core/http";

const METHOD_BY_VERB: ReadonlyMap<string | undefined, HttpMethod> = /* @__PURE__ */ new Map([
  ["get", "GET"],
  ["list", "GET"],
  ["create", "POST"],
  ["add", "POST"],
  ["update", "PUT"],
  ["patch", "PATCH"],
  ["delete", "DELETE"],
]);

/** What an endpoint's name says about it. */
export interface Naming {
  readonly method: HttpMethod | undefined;
  readonly creates: boolean;
  readonly summary: string;
}

/** Only a whole first word counts: `address` and `listen` say nothing. */
export function readName(name: string): Naming {
  const words = name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\d]+/gu) ?? [name];
  const verb = words[0].toLowerCase();
  const sentence = words.map((word) => (/\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()));
  return {
    method: METHOD_BY_VERB.get(verb),
    creates: verb === "create" || verb === "add",
    summary: sentence.join(" ").replace(/^./u, (first) => first.toUpperCase()),
  };
}
