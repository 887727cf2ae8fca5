import type { HttpStatusError } from "@turnout/core/http";
import type { HttpError } from "../errors/http-error.js";
import type { JsonIn, Member } from "./operation.js";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends `${infer N extends number}` ? N : never;
type Range<First extends number> = ToNumber<`${First}${Digit}${Digit}`>;

type SuccessKey = Range<2> | "2XX";
type FailureStatus = Range<3 | 4 | 5>;
type RangeKey = "3XX" | "4XX" | "5XX";
type StatusesOf<Key> = Key extends `${infer First extends number}XX` ? Range<First> : Key;

type ResponsesOf<Operation> = Member<Operation, "responses">;

/** With no success listed, `default` describes it. */
type Successes<Responses> = [keyof Responses & SuccessKey] extends [never]
  ? Member<Responses, "default">
  : Responses[keyof Responses & SuccessKey];

/** Before version 7, openapi-typescript writes a reply with no body as `content: never`. */
type ContentOf<Response> = Member<Response, "content">;

type SuccessBody<Response> = Response extends unknown
  ? [ContentOf<Response>] extends [never]
    ? undefined
    : JsonIn<ContentOf<Response>>
  : never;

/** The JSON of an operation's successes, with `undefined` for one that has no body. */
export type SuccessOf<Operation, Responses = Successes<ResponsesOf<Operation>>> = [
  Responses,
] extends [never]
  ? unknown
  : SuccessBody<Responses>;

/** Whether no success can be read as JSON, as with a file. */
export type NeedsAs<Operation> = [SuccessOf<Operation>] extends [never] ? true : false;

/** Servers send problems that their documents leave out, so a failure with no body listed has any. */
type FailureBody<Response> = Response extends { content: infer Content }
  ? [JsonIn<Content>] extends [never]
    ? unknown
    : JsonIn<Content>
  : unknown;

/** An `HttpStatusError` whose body is the one that the document gives for its status. */
export interface StatusFailure<Status extends number, Body> extends HttpStatusError {
  /** The status that the service answered with. Compare it to narrow `responseBody`. */
  readonly responseStatus: Status;
  /** The body that the service sent. Its type comes from the document, and is not validated. */
  readonly responseBody: Body;
}

type Listed<Responses, Key = keyof Responses> = Key extends FailureStatus
  ? StatusFailure<Key, FailureBody<Member<Responses, Key>>>
  : Key extends RangeKey
    ? StatusFailure<
        Exclude<StatusesOf<Key> & number, keyof Responses>,
        FailureBody<Member<Responses, Key>>
      >
    : never;

type Unlisted<Responses> = StatusFailure<
  Exclude<FailureStatus, StatusesOf<keyof Responses>>,
  "default" extends keyof Responses ? FailureBody<Responses["default"]> : unknown
>;

/** An `HttpError`, with one `StatusFailure` for each failure that an operation lists and one for the rest. */
export type OpenApiFailure<Operation> =
  | Listed<ResponsesOf<Operation>>
  | Unlisted<ResponsesOf<Operation>>
  | Exclude<HttpError, HttpStatusError>;
