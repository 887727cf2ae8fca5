import type { ErrorClass } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import type { CallOptions, ReadAs } from "../options/call-options.js";
import type { RequestBody } from "../request/body.js";
import type { NestedValues } from "../request/query-formats.js";
import type { JsonIn, JsonType, Member } from "./operation.js";
import type { NeedsAs } from "./response.js";

type FormType = `application/x-www-form-urlencoded${string}`;
type MultipartType = `multipart/${string}`;
type BodyOption = "json" | "form" | "body";

/** An option that is forbidden, optional or required, as its value is absent, may be empty, or not. */
type OptionFor<Name extends string, Value> = [Value] extends [never]
  ? { readonly [N in Name]?: undefined }
  : Record<never, never> extends Value
    ? { readonly [N in Name]?: Value | undefined }
    : { readonly [N in Name]: Value };

/** Headers that the document does not list, such as a trace's, are always allowed. */
type HeadersFor<Listed> = ([Listed] extends [never] ? unknown : Listed) &
  Readonly<Record<string, string | number | boolean | undefined>>;

type Only<Name extends BodyOption, Value> = { readonly [N in Name]: Value } & {
  readonly [N in Exclude<BodyOption, Name>]?: undefined;
};

type NoBody = { readonly [N in BodyOption]?: undefined };

/** The client would otherwise send a type that the server does not take. */
type Labelled<Type> = Type extends `${string}*${string}`
  ? unknown
  : { readonly headers: { readonly "content-type": Type } };

type JsonBody<Content> = [JsonIn<Content>] extends [never]
  ? never
  : Only<"json", JsonIn<Content>> &
      ([keyof Content & ("application/json" | "*/*")] extends [never]
        ? Labelled<keyof Content & JsonType>
        : unknown);

type OtherBody<Content, Type = keyof Content> = Type extends JsonType | "*/*"
  ? never
  : Type extends FormType
    ? Only<"form", Member<Content, Type>>
    : Only<"body", Type extends MultipartType ? FormData : RequestBody>;

type BodyFor<Operation, Content = Member<Member<Operation, "requestBody">, "content">> = [
  Content,
] extends [never]
  ? NoBody
  : | JsonBody<Content>
    | OtherBody<Content>
    | (Operation extends { requestBody: object } ? never : NoBody);

/** What the document says that a call must and may give. */
export type Inputs<Operation, Parameters = Member<Operation, "parameters">> = OptionFor<
  "params",
  Member<Parameters, "path">
> &
  OptionFor<"query", Member<Parameters, "query">> &
  OptionFor<"headers", HeadersFor<Member<Parameters, "header">>> &
  BodyFor<Operation>;

/** The options of an OpenAPI call: the operation's inputs, plus the usual call options. */
export type OpenApiCallOptions<
  Operation,
  Schema extends StandardSchema | undefined = undefined,
  As extends ReadAs | "events" = "json",
  Optional extends boolean = false,
  Class extends ErrorClass = never,
  Handlers = unknown,
  WithResponse extends boolean = false,
  PolicyError = never,
> = Inputs<Operation> &
  (NeedsAs<Operation> extends true
    ? { readonly as: Exclude<ReadAs, "json"> | "events" }
    : unknown) &
  Omit<
    CallOptions<Schema, As, Optional, Class, Handlers, WithResponse, PolicyError, NestedValues>,
    "params" | "query" | "headers" | BodyOption
  >;
