import { suggests, testRule } from "../rule-cases.js";

const returns = (code) =>
  suggests(
    code.replace("THROW", "«throw new NotFoundError();»"),
    "return err(new NotFoundError());",
  );
const imports = (before, after, call = "err") => ({
  code: `${before}\nfunction get() { const found = find(id); if (!found.ok) «throw found.error;» return found; }`,
  suggestions: [
    `${after}\nfunction get() { const found = find(id); if (!found.ok) return ${call}(found.error); return found; }`,
  ],
});

testRule("no-thrown-domain-error", {
  valid: [
    "throw new Error('A bug', { cause: new NotFoundError() });",
    "import { UnwrapError } from '@turnout/core'; throw new UnwrapError();",
    "try { log(); } catch (thrown) { if (NotFoundError.is(thrown)) throw thrown; }",
    "function raise<E>(error: E, other: unknown) { if (flag) throw error; throw other; }",
    "class DomainError extends Error {} throw new DomainError();",
  ],
  invalid: [
    returns("function get() { if (flag) THROW return ok(user); }"),
    returns("function get(): Found { THROW }"),
    returns("async function get(): Promise<Found> { THROW }"),
    returns("find(id).andThen((found) => { if (flag) THROW return save(found); });"),
    returns("Result.gen(function* () { if (flag) THROW return ok(); });"),
    returns("function get() { try { return ok(user); } catch { THROW } }"),
    imports("import { ok } from '@turnout/core';", "import { ok, err } from '@turnout/core';"),
    imports(
      "import * as core from '@turnout/core';",
      "import * as core from '@turnout/core';",
      "core.err",
    ),
    imports(
      "import { err as fail } from '@turnout/core';",
      "import { err as fail } from '@turnout/core';",
      "fail",
    ),
    imports(
      "import type { Result } from '@turnout/core';",
      `import { err } from "@turnout/core";\nimport type { Result } from '@turnout/core';`,
    ),
    "function get(err: unknown): Found { «throw new NotFoundError();» }",
    "function get(): Found { «throw new ConflictError();» }",
    "function get(): AsyncResult<User> { «throw new NotFoundError();» }",
    "function get() { if (flag) «throw new NotFoundError();» return user; }",
    "function get() { try { «throw new NotFoundError();» } catch { return ok(user); } }",
    "find(id).map((found) => { if (flag) «throw new NotFoundError();» return found; });",
    "«throw flag ? new NotFoundError() : new ConflictError().withContext({ id });»",
    "function raise<E extends NotFoundError>(error: E) { «throw error;» }",
    "import { defineError } from '@turnout/core'; class Late extends defineError('Order.Late', { kind: 'business', message: 'Late' }) {} class Later<T> extends Late {} «throw new Later();»",
  ],
});
