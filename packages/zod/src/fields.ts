import { err, ok, type Option, type Result } from "@turnout/core";
import { isOption, isResult, optionFromNullable } from "@turnout/core/integration";
import * as z from "zod/v4";
import { codec, type Codec } from "./codec.js";
import { plainOption, plainResult, preceded } from "./plain-input.js";

/**
 * A field that may be missing or `null`, read as an `Option`. `z.encode` turns `none` into `null`.
 *
 * @example
 * const Customer = z.object({ nickname: option(z.string().min(1)) });
 */
export function option<Schema extends z.ZodType>(
  schema: Schema,
): Codec<
  z.ZodOptional<z.ZodNullable<Schema>>,
  z.ZodCustom<Option<z.output<Schema>>, Option<z.output<Schema>>>
> {
  checkSchemas("option", schema);
  const input = preceded(schema.nullish(), plainOption);
  return codec(input, z.custom<Option<z.output<Schema>>>(isOption), {
    decode: (value) => optionFromNullable(value),
    encode: (field) => field.toNullable(),
  });
}

type ResultShape<T, E> = { ok: true; value: T } | { ok: false; error: E };

/**
 * A field that holds `{ ok: true, value }` or `{ ok: false, error }`, read as a `Result`.
 *
 * @example
 * const Batch = z.array(result(Order, z.object({ code: z.string() })));
 */
export function result<Value extends z.ZodType, Failure extends z.ZodType>(
  value: Value,
  error: Failure,
): z.ZodType<
  Result<z.output<Value>, z.output<Failure>>,
  ResultShape<z.input<Value>, z.input<Failure>>
> {
  checkSchemas("result", value, error);
  const input = preceded(eitherSide(value, error), plainResult);
  return codec(input, z.custom<Result<unknown, unknown>>(isResult), {
    decode: (field) => (field.ok ? ok(field.value) : err(field.error)),
    encode: (field) =>
      field.ok
        ? { ok: true as const, value: field.value }
        : { ok: false as const, error: field.error },
  }) as never;
}

function checkSchemas(field: string, ...schemas: unknown[]): void {
  if (schemas.every((schema) => "_zod" in Object(schema))) return;
  throw new TypeError(
    `${field} takes schemas of zod 4: import z from "zod/v4", which 3.25 has too`,
  );
}

function eitherSide(value: z.ZodType, error: z.ZodType) {
  return z.discriminatedUnion("ok", [
    z.object({ ok: z.literal(true), value }),
    z.object({ ok: z.literal(false), error }),
  ]);
}
