/** The codes that may be among `Codes`: one code, or a list of them. */
export type PossibleCodes<Codes> = Codes extends readonly (infer Code)[] ? Code : Codes;

/**
 * The codes that are surely among `Codes`. A list made at run time, a variable that holds one of
 * several codes and a `string` guarantee no code.
 */
export type CertainCodes<Codes, Whole = Codes> = Codes extends unknown
  ? [Whole] extends [Codes]
    ? Codes extends readonly [infer First, ...infer Rest]
      ? CertainCodes<First> | CertainCodes<Rest>
      : Codes extends string
        ? Record<never, 0> extends Record<Codes, 0>
          ? never
          : Codes
        : never
    : never
  : never;
