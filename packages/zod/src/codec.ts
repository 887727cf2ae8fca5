import * as z from "zod/v4";

/* eslint-disable @typescript-eslint/ban-ts-comment -- Only in this form does it reach the declarations. */
/** zod's codec, or a pipe before zod 4.1, which has none. */
export type Codec<In extends z.ZodType, Out extends z.ZodType> = typeof z extends { codec: unknown }
  ? Codecs<In, Out>["codec"]
  : z.ZodPipe<In, Out>;

interface Codecs<In extends z.ZodType, Out extends z.ZodType> {
  /** @ts-ignore A release that lacks the name never takes this branch. */
  codec: z.ZodCodec<In, Out>;
}

/** Before zod 4.1 nothing can be encoded, so decoding is all that is needed there. */
export function codec<In extends z.ZodType, T>(
  input: In,
  output: z.ZodCustom<T, T>,
  steps: { decode(value: z.output<In>): T; encode(value: T): z.output<In> },
): Codec<In, z.ZodCustom<T, T>> {
  // Looked up at run time, because webpack refuses to bundle an import that a package lacks.
  const native = Reflect.get(z, "codec") as typeof z.codec | undefined;
  if (native) return native(input, output, steps);
  return input.transform((value) => steps.decode(value)) as never;
}
