import type { AsyncResult, Option, Result, ValidationError } from "@turnout/core";
import { option, parse, parseAsync, result } from "@turnout/zod";
import { expectTypeOf } from "vitest";
import * as z from "zod";
import * as z3 from "zod-3";
import * as mini from "zod/mini";

const Form = z.object({
  size: z.string().transform(Number),
  note: option(z.string()),
  outcome: result(z.date(), z.string()),
});
type Form = { size: number; note: Option<string>; outcome: Result<Date, string> };

expectTypeOf(parse(Form, null)).toEqualTypeOf<Result<Form, ValidationError>>();
expectTypeOf(parseAsync(z.string(), null)).toEqualTypeOf<AsyncResult<string, ValidationError>>();
expectTypeOf<z.input<typeof Form>["note"]>().toEqualTypeOf<string | null | undefined>();
expectTypeOf(option(z.string())).toExtend<z.ZodCodec>();

const Old = z3.object({ size: z3.string().transform(Number), note: z3.string().default("") });
type Old = { size: number; note: string };
expectTypeOf(parse(Old, null)).toEqualTypeOf<Result<Old, ValidationError>>();
expectTypeOf(parseAsync(Old, null)).toEqualTypeOf<AsyncResult<Old, ValidationError>>();
expectTypeOf(parse(mini.string(), null)).toEqualTypeOf<Result<string, ValidationError>>();

export const read = <S extends z.ZodType>(schema: S): Result<z.output<S>, ValidationError> =>
  parse(schema, null);
export const read3 = <S extends z3.ZodTypeAny>(schema: S): Result<z3.output<S>, ValidationError> =>
  parse(schema, null);

// @ts-expect-error The fields are zod 4's.
option(z3.string());
// @ts-expect-error It takes a schema, not a shape.
parse({ name: z.string() }, null);
