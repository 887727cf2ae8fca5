/** Each line that should be reported ends in the name of its rule. */
export const MISTAKES = `
import { AsyncResult, NotFoundError, Result, err, errAsync, ok, rollbackOnErr } from "@turnout/core";
import * as other from "other-core";
import * as neverthrow from "neverthrow";
import { find, findLater } from "./shop.js";

find(1); // no-discarded-result
await findLater(1); // no-discarded-result
other.err(new other.NotFoundError()); // no-discarded-result
neverthrow.err("not ours");
if (neverthrow.ok(1).map(neverthrow.ok)) void find(1);
if (find(1)) void find(2); // no-result-condition
if (other.none) void find(2); // no-result-condition
export const text = JSON.stringify(findLater(1)); // no-missing-await
export const value = find(1).unwrap(); // no-unwrap
export const missing = err("Not found"); // prefer-domain-error
export const nothing = ok(null); // no-ok-null
export const raise = () => { throw new NotFoundError(); }; // no-thrown-domain-error
export const nested = find(1).map(find); // no-nested-result
export const early = find(1).andThen(findLater); // no-async-callback
export const sync = Result.gen(function* () { return ok(yield find(1)); }); // require-yield-star
export const later = AsyncResult.fn(async function* () { return ok(yield findLater(1)); }); // require-yield-star
export const hidden = AsyncResult.try(async () => find(1)); // no-nested-result
export const lost = errAsync("Not found"); // prefer-domain-error
declare function transaction<T>(work: () => T): T;
export const committed = transaction(() => find(1)); // no-result-as-success
export const undone = rollbackOnErr((guard) => transaction(() => guard(find(1))));
export const both = find(1).tap(async () => {}).map(findLater); // no-async-callback no-async-callback
`;

export const FILES = {
  "mistakes.ts": MISTAKES,
  "shop.ts": `
import { NotFoundError, err, ok } from "@turnout/core";

export const find = (id: number) => (id > 0 ? ok(id) : err(new NotFoundError()));
export const findLater = (id: number) => find(id).toAsync();
`,
  "eslint.config.js": `
import turnout from "@turnout/eslint-plugin";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  {
    files: ["**/*.ts"],
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
  },
  turnout.configs.strict,
);
`,
  "untyped.config.cjs": `
const turnout = require("@turnout/eslint-plugin").default;
const { parser } = require("typescript-eslint");

module.exports = [{ languageOptions: { parser } }, turnout.configs.recommended];
`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      target: "es2022",
      lib: ["es2023"],
      module: "nodenext",
      types: [],
      strict: true,
      checkJs: true,
      noEmit: true,
      skipLibCheck: true,
    },
    include: ["*.ts", "eslint.config.js"],
  }),
};
