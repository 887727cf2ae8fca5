import { fixes, suggests, testRule } from "../../test/rule-cases.js";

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
  ],
});
