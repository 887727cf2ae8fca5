// Reads the `paths` that openapi-typescript generates, where what is absent is `?: never`.

export type Method = "get" | "post" | "put" | "patch" | "delete" | "head" | "options";

/** The paths that have an operation for a method. */
export type PathsWith<Paths, M extends Method> = {
  [Path in keyof Paths]: Paths[Path] extends Record<M, object> ? Path : never;
}[keyof Paths];

/** A member that may be missing or optional, or `never` when there is none. */
export type Member<T, Name> = Name extends keyof T ? Exclude<T[Name], undefined> : never;

export type JsonType = `${string}/json${string}` | `${string}+json${string}`;

/** The bodies in a `content` map that are JSON. Springdoc lists them under the wildcard type. */
export type JsonIn<Content> = Content[keyof Content & (JsonType | "*/*")];
