export const ROLES = ["check", "transform", "side-effect", "recovery", "end", "step"] as const;
export const TRACKS = ["ok", "err", "both"] as const;

/** What a step is for, which decides its colour. */
export type Role = (typeof ROLES)[number];

/** What a method of a result does. */
export interface Method {
  readonly role: Role | "hidden";
  /** The results that it acts on. The others pass it by. */
  readonly on: (typeof TRACKS)[number];
  /** Its callback's return value is a plain value, even if that is a result. */
  readonly plainCallback?: true;
  /** The position of the argument that is, or makes, its error. */
  readonly errorAt?: number;
  /** It fails when the value, a result itself, is a failure. */
  readonly flattens?: true;
  /** Its first argument lists the codes that it acts on. */
  readonly selective?: true;
}

export function methodFor(role: Method["role"], on = defaultTrack(role)): Method {
  if (role === "check") return { role, on, errorAt: 1 };
  return role === "side-effect" ? { role, on, plainCallback: true } : { role, on };
}

function defaultTrack(role: Method["role"]): Method["on"] {
  if (role === "end") return "both";
  return role === "recovery" ? "err" : "ok";
}

export const UNKNOWN_METHOD: Method = methodFor("step");

const named = (names: string, method: Method) =>
  names.split(" ").map((name) => [name, method] as const);

/** Turnout's methods and neverthrow's. Where both have a name, it means the same. */
export const KNOWN_METHODS: ReadonlyMap<string, Method> = new Map([
  ...named("ensure ensureAll andThrough asyncAndThrough", methodFor("check")),
  ...named("andThen asyncAndThen and", methodFor("transform")),
  ...named("flatten", { role: "transform", on: "ok", flattens: true }),
  ...named("map asyncMap", { role: "transform", on: "ok", plainCallback: true }),
  ...named("tryMap", { role: "transform", on: "ok", plainCallback: true, errorAt: 1 }),
  ...named("mapErr", methodFor("transform", "err")),
  ...named("tap andTee", methodFor("side-effect")),
  ...named("tapErr orTee", methodFor("side-effect", "err")),
  ...named("finally", methodFor("side-effect", "both")),
  ...named("orElse or", methodFor("recovery")),
  ...named("recover", { role: "recovery", on: "err", selective: true }),
  ...named("match unwrap unwrapErr unwrapOr unwrapOrElse unwrapOrThrow", methodFor("end")),
  ...named("_unsafeUnwrap _unsafeUnwrapErr", methodFor("end")),
  ...named("toOption toTuple toArray toJSON toString transpose", methodFor("end")),
  ...named("toAsync safeUnwrap withMetadata withNote", methodFor("hidden")),
  ...named("isOk isErr isOkAnd isErrAnd", methodFor("hidden")),
]);
