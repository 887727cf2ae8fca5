import { fixes, suggests, testRule } from "../rule-cases.js";

const awaits = (chain, before = "const outcome = ", after = "; log(outcome.ok);") => ({
  code: `${before}find(id).${chain}${after}`,
  fix: `${before}await find(id).toAsync().${chain.replace(/[«»]/g, "")}${after}`,
});

testRule("no-async-callback", {
  valid: [
    "findLater(id).map(email).tap(async () => {}); find(id).toAsync().andThen(saveLater);",
    "await find(id).match({ ok: email, err: async () => '' });",
    "await find(id).unwrapOrElse(async () => user); await find(id).map(email).unwrapOr('');",
    "find(id).tap((found) => void email(found)); find(id).map((found) => () => email(found));",
    "const held: Result<Promise<string>> = find(id).map(email);",
    "declare const reply: { then(done: () => void): void }; find(id).tap(() => reply);",
    "function lift<U>(step: (user: User) => U) { return find(id).map(step); }",
    "ids.map(async (id) => find(id)); some(user).map(email); ok(email);",
    "AsyncResult.try(() => email(user)); AsyncResult.traverse(ids, findLater); Result.try(() => 1);",
    "import { ok } from 'neverthrow'; ok(user).map(email);",
    "AsyncResult.wrap(email); Result.wrap(JSON.parse); await find(id).map(email).unwrapOrThrow();",
    "AsyncOption.from(some(user)).tap(email).filter(async () => flag);",
  ],
  invalid: [
    awaits("«andThen»(saveLater)"),
    awaits("«andThrough»(async (found) => save(found))"),
    awaits("«ensure»(async () => flag, 'no')"),
    awaits("«ensureAll»([save, saveLater])"),
    awaits("«orElse»(() => findPromise(id))"),
    awaits("«recover»('NotFound', () => findLater(id))"),
    awaits("«tap»(email).map((found) => found.id)"),
    awaits("«tapErr»(async () => {})"),
    awaits("«finally»(async () => {})"),
    awaits("«map»(email)", "export const address = ", ";"),
    awaits("«tryMap»(email)", "async function address() { return ", "; }"),
    awaits("«mapErr»(async () => 1)", "const outcome = ", ";"),
    {
      code: "log()\nfind(id).«tap»(email).isOk()",
      fix: "log()\n;(await find(id).toAsync().tap(email)).isOk()",
    },
    {
      code: "log(find(id).«tap»(email).unwrap().id);",
      fix: "log((await find(id).toAsync().tap(email).unwrap()).id);",
    },
    {
      code: "log(findMaybe(id)?.«tap»(email));",
      fix: "log(await findMaybe(id)?.toAsync().tap(email));",
    },
    fixes("log(await find(id).«tap»(email));", "toAsync().tap"),
    suggests("export const address = () => find(id).«map»(email);", "toAsync().map"),
    fixes(
      "function address(): AsyncResult<string> { return find(id).«map»(email); }",
      "toAsync().map",
    ),
    suggests("const address = () => find(id).«map»(email); log(address);", "toAsync().map"),
    suggests("findLater(id).andThen(() => find(id).«map»(email));", "toAsync().map"),
    {
      code: "log(find(id).«map»(email));",
      suggestions: ["log(await find(id).toAsync().map(email));"],
    },
    "function notify(): Found { return find(id).«tap»(email); }",
    "function notify() { const found = find(id).«tap»(email); return found.ok; }",
    "find(id).andThen(() => find(id).«tap»(email));",
    "log(findMaybe(id)?.«tap»(email).ok);",
    {
      code: "import { Result } from '@turnout/core'; log(Result.«try»(() => email(user)).ok);",
      suggestions: [
        "import { Result, AsyncResult } from '@turnout/core'; log((await AsyncResult.try(() => email(user))).ok);",
      ],
    },
    {
      code: "const all = Result.«traverse»(ids, findLater);",
      suggestions: ["const all = await AsyncResult.traverse(ids, findLater);"],
    },
    {
      code: "const send = Result.«wrap»(email);",
      suggestions: ["const send = AsyncResult.wrap(email);"],
    },
    {
      code: "log(some(user).«tap»(email).isSome());",
      suggestions: ["log((await AsyncOption.from(some(user)).tap(email)).isSome());"],
    },
    {
      code: "log(some(user).«filter»(async () => flag).map(String));",
      suggestions: [
        "log(await AsyncOption.from(some(user)).filter(async () => flag).map(String));",
      ],
    },
    "function notify(): Option<User> { return some(user).«tapNone»(async () => {}); }",
  ],
});
