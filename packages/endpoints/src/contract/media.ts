import { checkOptions, type OptionRule } from "@turnout/core/integration";
import type { InputOf, OutputOf, StandardSchema } from "@turnout/core/schema";
import { wholeNumber } from "../option-rules.js";
import { refuser, type Refuse } from "../refuse.js";
import { acceptsFiles, formShapeOf } from "../schema/text-shape.js";
import { checkSchema } from "./check-schema.js";
import type { Given } from "./inference.js";
import {
  JSON_TYPE,
  MULTIPART,
  URL_ENCODED,
  type Media,
  type Payload,
  type PayloadKind,
} from "./payload.js";

/** The options of every request body. */
export interface BodyOptions {
  /** A larger request body is answered with 413. Default: the `maxBodyBytes` of `mount`. */
  readonly maxBytes?: number | undefined;
}

/** The options of `media.json`. */
export interface JsonOptions extends BodyOptions {
  /** A media type for JSON, such as `application/hal+json`. Default: `application/json`. */
  readonly type?: string | undefined;
  /** Keeps the raw bytes in `request.body`, for checking a signature. */
  readonly raw?: boolean | undefined;
}

/** The options of `media.form`. */
export interface FormOptions extends BodyOptions {
  /**
   * The accepted media types. The client sends the first. Default: multipart and URL-encoded, in
   * that order when it has a file.
   */
  readonly types?:
    readonly (typeof MULTIPART | typeof URL_ENCODED | typeof JSON_TYPE)[] | undefined;
  /** A form with more files is answered with 413. Default: 10. */
  readonly maxFiles?: number | undefined;
  /** A form with more values that are not files is answered with 413. Default: 1,000. */
  readonly maxFields?: number | undefined;
  /**
   * With `false`, `request.body` is not kept. The form is then read only after the access checks,
   * and its files are in memory only once. Default: `true`.
   */
  readonly raw?: boolean | undefined;
}

/** The `streamedFile` of a form. The caller chose its `name` and `type`, so trust neither. */
export interface StreamedFile {
  /** The file name. Never use it as a path. */
  readonly name: string;
  /** The media type. */
  readonly type: string;
  /** The content. It ends with an error if the upload is cut off or passes `maxBytes`. */
  readonly stream: ReadableStream<Uint8Array>;
}

/** The options of `media.events`. */
export interface EventsOptions {
  /** How long the stream may be silent before a comment is sent to keep it open. Default: 15,000. */
  readonly keepAliveMs?: number | undefined;
}

type Types = string | readonly string[];
type Bytes = ReturnType<Uint8Array["slice"]>;
type Chunks = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;
type With<Fields, Name extends string, T> = [Name] extends [never]
  ? Fields
  : Fields & Record<Name, T>;
type EventSchemas = Readonly<Record<string, StandardSchema>>;
type Named<Events> = Events extends StandardSchema ? { readonly message: Events } : Events;

/** What a handler yields. The name can be left out for `message`, as it can on the wire. */
type GivenEvent<Events> = {
  [Name in keyof Events]: {
    readonly data: Given<Events[Name]>;
    readonly id?: string | number | undefined;
    /** How many milliseconds a client waits before it reconnects, from this event on. */
    readonly retry?: number | undefined;
  } & (Name extends "message" ? { readonly event?: Name } : { readonly event: Name });
}[keyof Events];

/** The encodings that a `body` or an `output` can have, besides plain JSON. */
export interface MediaKinds {
  /** JSON with a custom media type or size limit, or with its raw bytes kept. */
  readonly json: <Schema extends StandardSchema>(
    schema: Schema,
    options?: JsonOptions,
  ) => Media<"json", InputOf<Schema>, OutputOf<Schema>, Schema>;
  /** A request body that is a form. Its fields are read as a query's are, and may be files. */
  readonly form: <Schema extends StandardSchema, Streamed extends string = never>(
    schema: Schema,
    options?: FormOptions & {
      /** One more field: a file that is sent last, and that the handler gets as a `StreamedFile`. */
      readonly streamedFile?: Streamed;
    },
  ) => Media<
    "form",
    With<InputOf<Schema>, NoInfer<Streamed>, Blob>,
    With<OutputOf<Schema>, NoInfer<Streamed>, StreamedFile>
  >;
  /** A string. Default type: `text/plain`. */
  readonly text: (types?: Types, options?: BodyOptions) => Media<"text", string>;
  /** Bytes, given as they are or as a `Blob` or `File`. Default type: `application/octet-stream`. */
  readonly bytes: (
    types?: Types,
    options?: BodyOptions,
  ) => Media<"bytes", Uint8Array | Blob, Bytes>;
  /** Bytes that are not held in memory: a large upload or download. Default type: `application/octet-stream`. */
  readonly stream: (
    types?: Types,
    options?: BodyOptions,
  ) => Media<"stream", Chunks | Blob, ReadableStream<Uint8Array>>;
  /** Server-sent events whose data is JSON: one schema, or a schema for each event's name. */
  readonly events: <Events extends StandardSchema | EventSchemas>(
    events: Events,
    options?: EventsOptions,
  ) => Media<"events", AsyncIterable<GivenEvent<Named<Events>>>, unknown, Named<Events>>;
}

// Neither a timer nor one buffer takes more.
const POSITIVE = /* @__PURE__ */ wholeNumber(1, 2 ** 31 - 1);
const OCTETS = "application/octet-stream";
const MEDIA_TYPE = /^[\w!#$&^.+*-]+\/[\w!#$&^.+*-]+(\s*;[ -~]+)?$/;

/**
 * Declares the media type and encoding of a `body` or an `output` that is not plain JSON.
 *
 * @example
 * addPhoto: { body: media.form(z.object({ photo: z.file() }), { maxBytes: 5_000_000 }) },
 * getReport: { output: media.text("text/csv") },
 */
export const media: MediaKinds = {
  json(schema, options = {}) {
    const refuse = check("json", options, { type: null, raw: null, maxBytes: POSITIVE });
    checkSchema(schema, "its first argument", refuse);
    const { type = JSON_TYPE, ...limits } = options;
    if (!/^application\/([\w.-]+\+)?json(;|$)/i.test(type)) {
      refuse("type must be application/json or end in +json. For any other, use media.text");
    }
    return make("json", type, schema, limits);
  },

  form(schema, options = {}) {
    const streamedFile = options?.streamedFile;
    const refuse = check("form", options, {
      types: null,
      maxBytes: streamedFile ? wholeNumber(1) : POSITIVE,
      maxFiles: wholeNumber(0),
      maxFields: POSITIVE,
      raw: [(raw) => typeof raw === "boolean", "true or false"],
      streamedFile: [(name) => typeof name === "string" && name !== "", "a field's name"],
    });
    checkSchema(schema, "its first argument", refuse);
    const shape = formShapeOf(schema, refuse);
    if (streamedFile && (shape.fields.has(streamedFile) || options.types || options.raw)) {
      refuse(`with streamedFile, leave out types, raw and the schema's field "${streamedFile}"`);
    }
    const usual = acceptsFiles(shape) ? [MULTIPART, URL_ENCODED] : [URL_ENCODED, MULTIPART];
    const { types = streamedFile ? [MULTIPART] : usual, ...limits } = options;
    if (![types].flat().every((type) => [...usual, JSON_TYPE].includes(type))) {
      refuse(`types can hold ${MULTIPART}, ${URL_ENCODED} and ${JSON_TYPE}`);
    }
    return make("form", types, schema, limits);
  },

  text(types = "text/plain", options = {}) {
    check("text", options, { maxBytes: POSITIVE });
    const schema = guard("a string", (value) => typeof value === "string");
    return make("text", types, schema, options);
  },

  bytes(types = OCTETS, options = {}) {
    check("bytes", options, { maxBytes: POSITIVE });
    const schema = guard("bytes or a Blob", (value) => ArrayBuffer.isView(value) || isBlob(value));
    return make("bytes", types, schema, options);
  },

  stream(types = OCTETS, options = {}) {
    check("stream", options, { maxBytes: wholeNumber(1) });
    const fits = (value: unknown) =>
      isBlob(value) || isIterable(value) || "getReader" in Object(value);
    return make("stream", types, guard("a stream, an async iterable or a Blob", fits), options);
  },

  events(events, options = {}) {
    const refuse = check("events", options, { keepAliveMs: POSITIVE });
    const named = "~standard" in Object(events) ? { message: events } : { ...events };
    if (Object.keys(named).length === 0) refuse("it needs a schema, or a schema for each event");
    for (const [name, schema] of Object.entries(named)) {
      if (!/^[^\s]+$/.test(name)) refuse(`the name "${name}" is empty or has white space`);
      checkSchema(schema, name, refuse);
    }
    const schema = guard("an async iterable", isIterable);
    return make("events", "text/event-stream", schema, { ...options, content: named });
  },
};

/** By its tag, because libraries have `Blob` and `File` classes of their own. */
export function isBlob(value: unknown): value is Blob {
  return /^\[object (Blob|File)]$/.test(Object.prototype.toString.call(value));
}

function isIterable(value: unknown): boolean {
  return Symbol.asyncIterator in Object(value);
}

function make<Made>(
  kind: PayloadKind,
  given: Types,
  schema: StandardSchema,
  more?: Partial<Payload>,
): Made {
  const types = [given].flat();
  if (types.length === 0 || !types.every((type) => MEDIA_TYPE.test(type))) {
    refuser(`media.${kind}`)("expected a media type, such as text/csv, or a list of them");
  }
  return {
    "~standard": schema["~standard"],
    "~media": { kind, types, content: schema, ...more },
  } as Made;
}

function guard(expected: string, fits: (value: unknown) => boolean): StandardSchema {
  const validate = (value: unknown) =>
    fits(value) ? { value } : { issues: [{ message: `Expected ${expected}` }] };
  return { "~standard": { version: 1, vendor: "turnout", validate } };
}

function check(
  kind: PayloadKind,
  options: object,
  rules: Record<string, OptionRule | null>,
): Refuse {
  checkOptions(options, rules, `media.${kind}`);
  return refuser(`media.${kind}`);
}
