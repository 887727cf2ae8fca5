import { chartTests } from "../../test/charts.js";

const draws = chartTests({
  prelude: `import { err, ok, Result, ResultAsync, safeTry } from "neverthrow";
    class Offline extends Error {}
    enum Reason { Late, Lost = "lost" }
    type Named = { status: number };
    declare function load(): Result<number, "Missing">;
    declare function allow(n: number): Result<void, { type: "Denied" } | { _tag: "Locked" }>;
    declare function save(n: number): ResultAsync<number, Offline>;
    declare function log(entry: unknown): void;
    declare function fails<E>(): Result<number, E>;
    interface Other<E> {
      isOk(): boolean; isErr(): boolean; value: number; error: E;
      filter<F>(test: (n: number) => boolean, error: F): Other<E | F>;
      onFailure(observer: (error: E) => void): Other<E>;
      rescue(handler: () => number): Other<never>;
      traced(): Other<E>;
      mystery(step: () => void): Other<E | "Odd">;
      reset(): Other<never>;
    }
    declare function other(): Other<"Missing">;
    declare const metrics: { count(): void; flush(): Result<void, "Full"> };`,
  config: {
    methods: {
      filter: "check",
      onFailure: { role: "side-effect", on: "err" },
      rescue: "recovery",
      traced: "hidden",
    },
    steps: { "metrics.count": "hidden", "metrics.flush": "hidden", Math: "check" },
  },
});

draws(
  "knows neverthrow's chain",
  `() => load().andThrough(allow).andTee(log).asyncAndThen(save).orTee(log).match(String, log)`,
  {
    edges: `
    run --> load
    load --> allow (andThrough)
    allow (andThrough) --> log (andTee)
    log (andTee) --> save (asyncAndThen)
    load ..Missing..> log (orTee)
    allow (andThrough) ..Denied, Locked..> log (orTee)
    save (asyncAndThen) ..Offline..> log (orTee)
    save (asyncAndThen) --> String (match ok)
    log (orTee) ..Denied, Locked, Missing, Offline..> log (match err)`,
    roles: { "allow (andThrough)": "check", "log (andTee)": "effect", "log (orTee)": "effect" },
  },
);

draws(
  "knows neverthrow's safeTry, and its narrowing",
  `() => safeTry(async function* () {
    const n = yield* load().safeUnwrap();
    const saved = await save(n);
    if (saved.isErr()) return err(saved.error);
    return ok(yield* ResultAsync.fromPromise(Promise.resolve(n), () => "Broken" as const));
  })`,
  {
    edges: `
    run --> load
    load ..Missing..> Err
    load --> save
    save ..Offline..> Err
    save --> Promise.resolve (fromPromise)
    Promise.resolve (fromPromise) ..Broken..> Err
    Promise.resolve (fromPromise) --> Ok`,
  },
);

draws(
  "names errors that have no code",
  `() => fails<Reason | Named | { b: 1; a: string } | ("y" | "x")[] | { code: 404 } | undefined>()`,
  {
    edges: `
    run --> fails
    fails ..404, Named, Reason.Late, list of x, y, lost, undefined, { a, b }..> Err
    fails --> Ok`,
  },
);

draws(
  "gives other methods the roles in the config",
  `() => other().filter(isFinite, "Missing" as const).traced().onFailure(log).rescue(Date.now)`,
  {
    edges: `
    run --> other
    other --> isFinite (filter)
    other ..Missing..> log (onFailure)
    isFinite (filter) ..Missing..> log (onFailure)
    log (onFailure) ..Missing..> Date.now (rescue)
    isFinite (filter) --> Ok
    Date.now (rescue) --> Ok`,
    roles: {
      "isFinite (filter)": "check",
      "log (onFailure)": "effect",
      "Date.now (rescue)": "recovery",
    },
  },
);

draws(
  "draws an unknown method as a plain step, with the errors that it adds or removes",
  `() => other().mystery(metrics.flush).reset()`,
  {
    edges: `
    run --> other
    other --> metrics.flush (mystery)
    other ..Missing..> reset
    metrics.flush (mystery) ..Odd..> reset
    metrics.flush (mystery) --> reset
    reset --> Ok`,
    roles: { reset: "plain" },
  },
);

draws(
  "gives steps the roles in the config, and hides only those that cannot fail",
  `() => { metrics.count(); return metrics.flush().map(() => Math); }`,
  {
    edges: `
    run --> metrics.flush
    metrics.flush ..Full..> Err
    metrics.flush --> Math (map)
    Math (map) --> Ok`,
    roles: { "Math (map)": "check" },
  },
);
