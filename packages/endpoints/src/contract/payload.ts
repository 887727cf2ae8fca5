import type { StandardSchema } from "@turnout/core/schema";

export type PayloadKind = "json" | "form" | "text" | "bytes" | "stream" | "events";

/** How a body is encoded. */
export interface Payload<out Kind extends PayloadKind = PayloadKind, out Content = unknown> {
  readonly kind: Kind;
  /** Its media types. The first is the one that is sent. */
  readonly types: readonly [string, ...string[]];
  /** The schema of its value, or the schemas of its events by name. */
  readonly content: Content;
  readonly maxBytes?: number | undefined;
  readonly maxFiles?: number | undefined;
  readonly maxFields?: number | undefined;
  readonly raw?: boolean | undefined;
  readonly streamedFile?: string | undefined;
  readonly keepAliveMs?: number | undefined;
}

/** A schema with its media type and encoding. The functions of `media` create these. */
export interface Media<
  Kind extends PayloadKind = PayloadKind,
  Input = unknown,
  Output = Input,
  Content = unknown,
> extends StandardSchema<Input, Output> {
  /** Read by the server, the client and OpenAPI. */
  readonly "~media": Payload<Kind, Content>;
}

export type KnownPayload =
  | Payload<"json", StandardSchema>
  | Payload<"form", StandardSchema>
  | Payload<"text", StandardSchema>
  | Payload<"bytes", StandardSchema>
  | Payload<"stream", StandardSchema>
  | Payload<"events", Readonly<Record<string, StandardSchema>>>;

export const JSON_TYPE = "application/json";
export const URL_ENCODED = "application/x-www-form-urlencoded";
export const MULTIPART = "multipart/form-data";

/** A bare schema is JSON. */
export function payloadOf(schema: StandardSchema): KnownPayload {
  const stated = (schema as Partial<Media>)["~media"] as KnownPayload | undefined;
  return stated ?? { kind: "json", types: [JSON_TYPE], content: schema };
}

/** Whether a handler gets this request body, or a file in it, as a stream. */
export function isStreamed({ kind, streamedFile }: Payload): boolean {
  return kind === "stream" || streamedFile !== undefined;
}

/** Whether this request body is read only after the access checks, and is not kept in `request.body`. */
export function isUpload(payload: Payload): boolean {
  return isStreamed(payload) || (payload.kind === "form" && payload.raw === false);
}

/** `text/CSV; charset=utf-8` gives `text/csv`. */
export function essenceOf(contentType: string): string {
  return contentType.replace(/;.*/s, "").trim().toLowerCase();
}

/** Whether a `Content-Type` is among these types, which may be ranges such as `image/*`. */
export function isAmong(contentType: string, types: readonly string[]): boolean {
  const given = essenceOf(contentType);
  return types
    .map(essenceOf)
    .some((type) => type === given || type === "*/*" || type === given.replace(/\/.*/s, "/*"));
}

export function isRange(type: string): boolean {
  return type.includes("*");
}
