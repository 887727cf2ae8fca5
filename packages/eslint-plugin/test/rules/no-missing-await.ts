import { suggests, testRule } from "../rule-cases.js";

testRule("no-missing-await", {
  valid: [
    "log((await findLater(id)).ok, `${await findLater(id)}`, JSON.stringify(find(id)));",
    "log(findLater(id), [findLater(id)], { later: findLater(id) }, AsyncResult.all([findLater(id)]));",
    "findLater(id).map(log).then(log); findPromise(id).finally(log); const { then } = findLater(id);",
    "function now(found: Found | Promise<Found>) { return 'ok' in found ? found.ok : undefined; }",
    "function start(found: Found | AsyncResult<User>) { return found.toAsync(); }",
    "declare function tag(text: TemplateStringsArray, ...values: unknown[]): void; tag`${findLater(id)}`;",
    "AsyncResult.gen(async function* () { yield* findLater(id); return ok(yield* await findPromise(id)); });",
    "log(`${email(user)}`);",
    "import { okAsync } from 'neverthrow'; log(`${okAsync(1)}`);",
    "log((await AsyncOption.from(nickname(user))).some);",
  ],
  invalid: [
    suggests("if («findLater(id)».ok) log();", "(await findLater(id))"),
    suggests("log(«findLater(id)»['ok']);", "(await findLater(id))"),
    suggests("log(«findPromise(id)».map(log));", "(await findPromise(id))"),
    suggests("log()\n«findLater(id)».isOk()", ";(await findLater(id))"),
    suggests("if (flag) «findLater(id)».isOk()", "(await findLater(id))"),
    suggests("async function f(x?: Found | Promise<Found>) { return «x»?.ok; }", "(await x)"),
    suggests("const { ok: isOk } = «findLater(id)»;", "await findLater(id)"),
    suggests("log('ok' in «findLater(id)»);", "await findLater(id)"),
    suggests("log(`Got ${«findLater(id)»}`);", "await findLater(id)"),
    suggests("log('Got ' + «findPromise(id)»);", "await findPromise(id)"),
    suggests("log(JSON.stringify(«findLater(id)»));", "await findLater(id)"),
    suggests("log(String(«findLater(id)»));", "await findLater(id)"),
    suggests("log({ ...«findLater(id)» });", "await findLater(id)"),
    suggests(
      "AsyncResult.gen(async function* () { return ok(yield* «findPromise(id)»); });",
      "await findPromise(id)",
    ),
    "declare const users: { find: typeof findLater } | undefined; log(«users?.find(id)».ok);",
    "function check() { return «findLater(id)».ok; }",
    "async function check(isOk = «findLater(id)».ok) {}",
    "class Job { isOk = «findLater(id)».ok; }",
    suggests(
      "log(«AsyncOption.from(nickname(user))».some);",
      "(await AsyncOption.from(nickname(user)))",
    ),
    suggests("log(`${«okAsync(1)»}`);", "await okAsync(1)"),
  ],
});
