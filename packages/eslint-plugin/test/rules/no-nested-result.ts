import { fixes, suggests, testRule } from "../rule-cases.js";

const flattens = (code) => ({ code, fix: `${code.replace(/[«»]/g, "")}.flatten()` });

testRule("no-nested-result", {
  valid: [
    "find(id).map((found) => found.id); find(id).andThen(save); ids.map(find);",
    "find(id).map(save).flatten(); findLater(id).map(saveLater).flatten();",
    "find(id).map(nickname); some(user).map(save).transpose();",
    "find(id).map((found) => [save(found)]);",
    "const nested: Result<Result<number>> = find(id).map(save);",
    "function nested(): AsyncResult<Result<number>> { return findLater(id).map(save); }",
    "declare function take(nested: Result<Result<number>>): void; take(find(id).map(save));",
    "function lift<U>(step: (user: User) => U) { return find(id).map(step); }",
    "find(id).map((): never => { throw new Error(); }); find(id).map((): any => 1);",
    "import { ok } from 'neverthrow'; ok(1).map(ok);",
    "AsyncResult.try(() => email(user)); Result.try(() => nickname(user)); AsyncResult.wrap(email);",
    "AsyncResult.try(() => findPromise(id)).mapErr(String).flatten(); find(id).tryMap(save).flatten();",
    "AsyncResult.try(() => findPromise(id)).andThen((found) => found);",
    "const nested: AsyncResult<Found> = AsyncResult.try(() => findPromise(id));",
    "const nested: (id: string) => Result<Found> = Result.wrap(find);",
    "const own = { try: <T>(run: () => T) => ok(run()) }; own.try(() => find(id));",
    "AsyncOption.from(some(user)).map(save);",
  ],
  invalid: [
    fixes("export const saved = find(id).«map»(save);", "andThen"),
    fixes("export const store = () => find(id).«map»((found) => save(found));", "andThen"),
    fixes("function store(): Result<number> { return find(id).«map»(save); }", "andThen"),
    fixes("const saved: Result<number> = await findLater(id).«map»(saveLater);", "andThen"),
    fixes("const saved = findLater(id).«map»(async (found) => save(found));", "andThen"),
    fixes("const saved = findMaybe(id)?.«map»(save);", "andThen"),
    fixes("const name = some(user).«map»(nickname);", "andThen"),
    fixes(
      "function then<N extends Found>(step: () => N) { return find(id).«map»(step); }",
      "andThen",
    ),
    suggests("const saved = find(id).«map»(save); log(saved);", "andThen"),
    suggests("find(id).«map»(save).tap(log);", "andThen"),
    suggests("find(id).andThen(() => find(id).«map»(save));", "andThen"),
    "find(id).«map»((found) => (flag ? found : err(new ConflictError())));",
    "const saved: Result<unknown, NotFoundError> = find(id).«map»(save);",
    fixes("const name = AsyncOption.from(some(user)).«map»(nickname);", "andThen"),
    fixes("const saved = okAsync(user).«map»(save);", "andThen"),

    flattens("export const found = AsyncResult.«try»(() => findPromise(id))"),
    flattens("export const found = AsyncResult.«try»(async () => findLater(id), String)"),
    flattens("export const found = Result.«try»(() => find(id))"),
    flattens("export const saved = findLater(id).«tryMap»(saveLater)"),
    {
      code: "log(await AsyncResult.«try»(() => findPromise(id)));",
      suggestions: ["log(await AsyncResult.try(() => findPromise(id)).flatten());"],
      message: /its failure hides inside a success/,
    },
    flattens(
      "import * as Async from '@turnout/core/async-result'; export const found = Async.«try»(() => findPromise(id))",
    ),
    "AsyncResult.«try»(async () => findMaybe(id));",
    "export const load = AsyncResult.«wrap»(findPromise);",
    "export const load = Result.«wrap»(find);",
  ],
});
