import { testRule } from "../rule-cases.js";

const perhaps = "declare const toError: (() => NotFoundError) | undefined; ";
const missing = (code) => ({ code, message: /Pass `toError`, or remove it/ });
const uncertain = (code) => ({ code: perhaps + code, message: /as if `toError` were given/ });

// The HTTP client's cases are in suites/lint.
testRule("no-false-type", {
  valid: [
    "Result.try(() => 1);",
    "Result.try(() => 1, undefined);",
    "Result.try<number>(() => 1);",
    "Result.try<number, Error>(() => 1);",
    "Result.wrap<[], number>(() => 1);",
    "Result.try<number, NotFoundError>(() => 1, () => new NotFoundError());",
    "Result.try<number, NotFoundError>(() => 1, JSON.parse(''));",
    "declare const toError: (() => Promise<Error>) | undefined; AsyncResult.try(() => 1, toError);",
    perhaps + "Result.try(() => 1, toError ?? (() => new NotFoundError()));",
    "declare const rest: [() => 'bad']; Result.try<number, 'bad'>(() => 1, ...rest);",
    "const traced: typeof Result.try = (work, toError) => Result.try(work, toError);",
    "function later<E>(toError?: () => E) { return () => Result.try(() => 1, toError); }",
    "class Job<E> { toError?: () => E; run() { return Result.try(() => 1, this.toError); } }",
    "const traced: typeof AsyncResult.try = (work, toError) => AsyncResult.try(work, toError);",
    perhaps + "const run = (): Result<number> => Result.try(() => 1, toError);",
    perhaps + "const run = async (): Promise<Result<number>> => AsyncResult.try(() => 1, toError);",
    perhaps + "const run: () => Result<number, Error> = Result.wrap(() => 1, toError);",
    "Result.compose<[], Result<1>, Result<2>>(() => ok(1), () => ok(2));",
    "declare function own<T, E = Error>(work: () => T, toError?: () => E): E; own<1, 2>(() => 1);",
  ],
  invalid: [
    missing("«Result.try<number, NotFoundError>(() => 1)»;"),
    missing("«AsyncResult.try<number, never>(Promise.resolve(1))»;"),
    missing("«Result.wrap<[], number, NotFoundError>(() => 1)»;"),
    missing("«ok(1).tryMap<Result<number>, number, NotFoundError>(() => 1)»;"),
    missing("function run<E>() { return «Result.try<number, E>(() => 1)»; }"),
    missing("const attempt = Result.try; «attempt<number, NotFoundError>(() => 1)»;"),
    uncertain("«Result.try(() => 1, toError)»;"),
    uncertain("«AsyncResult.wrap(() => 1, toError)»;"),
    uncertain("«okAsync(1).tryMap(() => 1, toError)»;"),
    uncertain("const run = <T>(work: () => T) => «Result.try(work, toError)»;"),
    uncertain("const run = (): Result<number, NotFoundError> => «Result.try(() => 1, toError)»;"),
    uncertain("ok(1).andThen(() => «Result.try(() => 1, toError)»);"),
    missing("okAsync(1).andThen(() => «AsyncResult.try<number, NotFoundError>(() => 1)»);"),
    missing("Result.all([«Result.try<number, NotFoundError>(() => 1)»]);"),
    missing("Result.gen(function* () { return «Result.try<number, NotFoundError>(() => 1)»; });"),
    missing("const run = <E>() => «Result.try<number, E>(() => 1, undefined)»;"),
    { code: "«Result.compose<[], Result<1>, Result<2>>(() => ok(1))»;", message: /its step/ },
    "«AsyncResult.compose<[], Result<1>, Result<2>>(() => ok(1))»;",
  ],
});
