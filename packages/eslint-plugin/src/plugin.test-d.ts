import turnout from "@turnout/eslint-plugin";
import type { ESLint, Linter } from "eslint";
import { expectTypeOf } from "vitest";

expectTypeOf(turnout).toExtend<ESLint.Plugin>();
expectTypeOf(turnout.configs.recommended).toEqualTypeOf<Linter.Config>();
expectTypeOf(turnout.configs.strict).toEqualTypeOf<Linter.Config>();
// @ts-expect-error There is no such preset.
void turnout.configs.all;
