import type { AsyncResult, Option, Result, ValidationError } from "@turnout/core";
import { option, parse, parseAsync, result } from "@turnout/zod";
import { expectTypeOf } from "vitest";
import * as z from "zod";

const Form = z.object({
  size: z.string().transform(Number),
  note: option(z.string()),
  outcome: result(z.date(), z.string()),
});
type Form = { size: number; note: Option<string>; outcome: Result<Date, string> };

expectTypeOf(parse(Form, null)).toEqualTypeOf<Result<Form, ValidationError>>();
expectTypeOf(parseAsync(z.string(), null)).toEqualTypeOf<AsyncResult<string, ValidationError>>();
expectTypeOf<z.input<typeof Form>["note"]>().toEqualTypeOf<string | null | undefined>();
