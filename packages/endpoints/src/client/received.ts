import type { DependencyError, Result } from "@turnout/core";
import type { InputOf, OutputOf, StandardSchema } from "@turnout/core/schema";
import type { IsEncoded, Merged, RedirectStatus, StatusOf } from "../contract/inference.js";
import type { Jsonified } from "./jsonified.js";

/** The success of a call to endpoint `E`. `Failure` is what the HTTP client can fail with. */
export type Received<E, Failure> = "output" extends keyof E
  ? Body<E["output"], Failure>
  : "replies" extends keyof E
    ? Replies<E["replies"], Failure>
    : undefined;

type Body<Schema, Failure> = Schema extends {
  "~media": { kind: infer Kind; content: infer Content };
}
  ? Kind extends "json"
    ? Json<Content>
    : Kind extends "events"
      ? AsyncIterable<Result<Events<Content>, Failure | DependencyError>>
      : OutputOf<Schema & StandardSchema>
  : Json<Schema>;

type Json<Schema> = Schema extends StandardSchema
  ? Jsonified<IsEncoded<Schema> extends true ? InputOf<Schema> : OutputOf<Schema>>
  : undefined;

type Events<Schemas> = {
  [Name in keyof Schemas]: { event: Name; data: Json<Schemas[Name]>; id: string | undefined };
}[keyof Schemas];

type Replies<All, Failure> = {
  [Key in keyof All]: Merged<
    {
      status: StatusOf<Key>;
      body: "body" extends keyof All[Key] ? Body<All[Key]["body"], Failure> : undefined;
      headers: Merged<DeclaredHeaders<All[Key]> & Location<StatusOf<Key>>>;
    } & Cookies<All[Key]>
  >;
}[keyof All];

type DeclaredHeaders<R> = "headers" extends keyof R ? Json<R["headers"]> : unknown;

type Location<Status> = Status extends RedirectStatus
  ? { location: string }
  : { location?: string };

type Cookies<R> = "cookies" extends keyof R
  ? { cookies: { -readonly [Name in keyof R["cookies"]]?: string } }
  : unknown;
