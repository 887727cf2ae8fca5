// The sentences that the compiler prints for the commonest mistakes.
//
// Each stands in the constraint of a type parameter, which the compiler shows only for an argument
// that does not fit. So right code never sees one, in a hover or anywhere else.

/**
 * Just a `Shape`. The second member has no values: it keeps the `Advice` in the type's name. It is a
 * `Shape` too, since `Parameters<typeof result.andThen>` puts the constraint in a user's own types.
 */
export type Fix<Advice, Shape> = Shape | (Shape & Impossible & { readonly "~advice": Advice });

export type Impossible = { readonly "~impossible": never };

export type ForStep = "Return ok(value), or use map. For an async step, call toAsync() first";
export type ForAsyncStep = "Return ok(value), or use map";
export type ForHandler = "Return ok(value) or err(error). If it is async, call toAsync() first";
export type ForAsyncHandler = "Return ok(value) or err(error)";
export type ForCheck = "Return ok(), or use tap. For an async step, call toAsync() first";
export type ForAsyncCheck = "Return ok(), or use tap";
export type ForOptionStep = "Return some(value) or none";
export type ForItemStep = "Return ok(value). For an async step, use AsyncResult.traverse";
export type ForMember = "Pass results. For async ones, use AsyncResult in place of Result";
export type ForBody = "End with return ok(value)";
export type ForYield = "Use yield* on a Result. In an async body, use AsyncResult.fn or gen";
export type ForAsyncYield = "Use yield* on a Result or an AsyncResult, in an async function*";
