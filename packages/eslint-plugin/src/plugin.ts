import { createRequire } from "node:module";
import type { Linter, Rule } from "eslint";
import { noAsyncCallback } from "./rules/no-async-callback.js";
import { noDiscardedResult } from "./rules/no-discarded-result.js";
import { noFalseType } from "./rules/no-false-type.js";
import { noMissingAwait } from "./rules/no-missing-await.js";
import { noNestedResult } from "./rules/no-nested-result.js";
import { noOkNull } from "./rules/no-ok-null.js";
import { noResultAsSuccess } from "./rules/no-result-as-success.js";
import { noResultCondition } from "./rules/no-result-condition.js";
import { noThrownDomainError } from "./rules/no-thrown-domain-error.js";
import { noUnwrap } from "./rules/no-unwrap.js";
import { preferDomainError } from "./rules/prefer-domain-error.js";
import { preferMatch } from "./rules/prefer-match.js";
import { requireParameterType } from "./rules/require-parameter-type.js";
import { requireYieldStar } from "./rules/require-yield-star.js";

const { name, version } = createRequire(import.meta.url)("@turnout/eslint-plugin/package.json") as {
  name: string;
  version: string;
};

const RECOMMENDED = {
  "no-discarded-result": noDiscardedResult,
  "no-result-condition": noResultCondition,
  "no-missing-await": noMissingAwait,
  "no-nested-result": noNestedResult,
  "no-result-as-success": noResultAsSuccess,
  "no-async-callback": noAsyncCallback,
  "require-yield-star": requireYieldStar,
  "require-parameter-type": requireParameterType,
  "no-thrown-domain-error": noThrownDomainError,
  "no-false-type": noFalseType,
};

const STRICT = {
  ...RECOMMENDED,
  "no-unwrap": noUnwrap,
  "prefer-domain-error": preferDomainError,
  "no-ok-null": noOkNull,
};

/** Type-aware rules for Turnout's results, and flat-config presets that turn them on. */
export const plugin: {
  /** What ESLint keys its cache on. */
  readonly meta: { readonly name: string; readonly version: string; readonly namespace: string };
  /** Every rule, by its name without the `@turnout/` prefix. */
  readonly rules: Readonly<Record<string, Rule.RuleModule>>;
  /** Presets for TypeScript files. They need typescript-eslint's parser, with type information. */
  readonly configs: {
    /** The rules that find bugs. */
    recommended: Linter.Config;
    /** `recommended`, and the rules that keep failures and absence typed. */
    strict: Linter.Config;
  };
} = {
  meta: { name, version, namespace: "@turnout" },
  rules: { ...STRICT, "prefer-match": preferMatch },
  // Filled in below, because a preset holds the plugin itself.
  configs: { recommended: {}, strict: {} },
};

plugin.configs.recommended = preset("recommended", RECOMMENDED);
plugin.configs.strict = preset("strict", STRICT);

function preset(presetName: string, rules: Record<string, Rule.RuleModule>): Linter.Config {
  return {
    name: `@turnout/${presetName}`,
    // Scripts such as eslint.config.js are seldom part of a TypeScript project.
    files: ["**/*.{ts,tsx,mts,cts}"],
    plugins: { "@turnout": plugin },
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`@turnout/${rule}`, "error"])),
  };
}
