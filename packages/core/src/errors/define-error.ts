import { isDomainError } from "../base/brand.js";
import type { StandardSchema } from "../base/standard-schema.js";
import { derive } from "./derived.js";
import { DomainError, type DomainErrorOptions, type ErrorFields } from "./domain-error.js";
import { isErrorKind, isErrorStatus, type ErrorKind } from "./kind.js";
import { withStackIfUnexpected } from "./stack.js";

/** The options of `defineError`. */
export interface ErrorDefinition<Kind extends ErrorKind = ErrorKind, Data = never> {
  /** The error's category, or a function that picks the category from `data`. */
  readonly kind: Kind | ((data: Data) => Kind);
  /** Fixed text, or a function of the data. Its parameter's type becomes the type of `data`. */
  readonly message: string | ((data: Data) => string);
  /**
   * Validates `data` read from a response or from storage. The schema must be synchronous. Its
   * input is an error's finished `data`, so it may restore a type but should not convert a value.
   */
  readonly schema?: StandardSchema<unknown, Data>;
  /** The problem's `title`, sent when the problem has a `type` of its own. */
  readonly title?: string;
  /** The problem's `type` URI. */
  readonly type?: string;
  /** An HTTP status from 400 to 599, in place of the default status of the `kind`. */
  readonly httpStatus?: number | ((data: Data) => number);
  /** Whether HTTP callers see `message` and `data`. Default: only when the status is below 500. */
  readonly expose?: boolean;
}

/** The static members that every error class has. */
export interface ErrorStatics<Code extends string = string> {
  /** The code of every error of this class. */
  readonly code: Code;
  /** The options that were passed to `defineError`. */
  readonly definition: Omit<ErrorDefinition, "schema"> & { readonly schema?: StandardSchema };
  /**
   * Whether a value has this class's code, and the methods and getters that the class adds. Unlike
   * `instanceof`, it works across copies of core.
   */
  is<Class extends ErrorClass>(this: Class, value: unknown): value is InstanceOf<Class>;
}

/** Any error class, built in or declared: what an `errors` option lists. */
export type ErrorClass = ErrorStatics & (abstract new (...args: never) => DomainError);

/** The instance type of an error class, or of a union of error classes. */
export type InstanceOf<Class> = Class extends abstract new (...args: never) => infer E ? E : never;

/** The class that `defineError` returns. */
export interface DefinedError<
  Code extends string,
  Kind extends ErrorKind,
  Data,
> extends ErrorStatics<Code> {
  new (
    ...args: undefined extends Data
      ? [data?: Data, options?: DomainErrorOptions]
      : [data: Data, options?: DomainErrorOptions]
  ): DomainError<Code, Kind, Data>;
}

/**
 * Declares an error once, as a class to extend. A subclass may add getters and methods; its state
 * belongs in `data`, because copies and revived errors do not run its constructor.
 *
 * @example
 * class OutOfStock extends defineError("Stock.OutOfStock", {
 *   kind: "conflict",
 *   message: (data: { sku: string; left: number }) => `Only ${data.left} of ${data.sku} left`,
 * }) {}
 *
 * new OutOfStock({ sku: "A-1", left: 2 }).message; // "Only 2 of A-1 left"
 */
export function defineError<const Code extends string, Kind extends ErrorKind, Data = undefined>(
  code: Code,
  definition: ErrorDefinition<Kind, Data>,
): DefinedError<Code, Kind, Data> {
  checkDefinition(code, definition);
  const errorClass = makeErrorClass(code, definition);
  const mayBeUnexpected = definition.kind === "unexpected" || typeof definition.kind === "function";
  return mayBeUnexpected ? withStackIfUnexpected(errorClass) : errorClass;
}

/** `defineError` for this package's own errors, which need not bring its checks into every bundle. */
export function makeErrorClass<const Code extends string, Kind extends ErrorKind, Data = undefined>(
  code: Code,
  definition: ErrorDefinition<Kind, Data>,
): DefinedError<Code, Kind, Data> {
  const { message } = definition;

  return class extends DomainError {
    static readonly code = code;
    static readonly definition = definition;

    static {
      // Bound to the subclass that it is read from, so that `errors.filter(Sub.is)` works.
      derive(
        this,
        "is",
        (self) => (value: unknown) =>
          isDomainError(value) && value.code === code && hasAllOf(self.prototype, value),
      );
    }

    constructor(data: Data, options?: DomainErrorOptions) {
      const text = typeof message === "function" ? message(data) : message;
      super(fieldsOf(code, definition, text, data), options);
    }
  } as unknown as DefinedError<Code, Kind, Data>;
}

/** Whether an error has all that a class and its ancestors add to `DomainError`. */
function hasAllOf(prototype: object, error: object): boolean {
  return (
    prototype === DomainError.prototype ||
    Object.prototype.isPrototypeOf.call(prototype, error) ||
    (Reflect.ownKeys(prototype).every((key) => key in error) &&
      hasAllOf(Object.getPrototypeOf(prototype) as object, error))
  );
}

export function fieldsOf<Data>(
  code: string,
  { kind, httpStatus, expose }: Omit<ErrorDefinition<ErrorKind, Data>, "schema">,
  message: string,
  data: Data,
): ErrorFields {
  return {
    code,
    kind: typeof kind === "function" ? kind(data) : kind,
    message,
    data,
    httpStatus: typeof httpStatus === "function" ? httpStatus(data) : httpStatus,
    expose,
  };
}

function checkDefinition(
  code: string,
  { kind, message, httpStatus }: Omit<ErrorDefinition, "schema">,
): void {
  const refuse = (rule: string) => {
    throw new TypeError(`defineError("${code}"): ${rule}`);
  };
  if (typeof code !== "string" || code === "") refuse("the code must be a non-empty string");
  if (typeof kind !== "function" && !isErrorKind(kind)) refuse(`unknown kind "${String(kind)}"`);
  if (typeof message !== "function" && typeof message !== "string") {
    refuse("message must be a string or a function");
  }
  if (httpStatus !== undefined && typeof httpStatus !== "function" && !isErrorStatus(httpStatus)) {
    refuse("httpStatus must be an integer from 400 to 599");
  }
}
