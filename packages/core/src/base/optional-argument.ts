// The type of a call whose optional argument decides it, such as the `toError` of `Result.try`.
//
// With a plain type parameter, a declared return type could choose that type although the argument
// is left out. So one more type parameter, `Given`, records whether the argument is there. Overloads
// or a generic rest parameter would refuse wrappers such as `const f: typeof Result.try = (a, b) => …`.
//
// Declare it as `Given extends true | undefined = undefined`. An argument fails that constraint, so
// `Given` falls back to the whole of it, and is never generic in a call.

/** Just `Argument`. It is where `Given` is inferred. */
export type Detected<Argument, Given> = Argument & ([Given] extends [never] ? Given : unknown);

/**
 * `Then` if the argument is there, otherwise `Else`. The lookup keeps `Else` from being inferred, as
 * `NoInfer` would but with no trace in a hover, and reads as `Then` inside a wrapper.
 */
export type IfGiven<Given, Then, Else> = true extends Given
  ? Then
  : (Record<string, Then> & { absent: Else })[true extends Given ? string : "absent"];
