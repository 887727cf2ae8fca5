import { runOnStored, runSchemaSync } from "../base/run-schema.js";
import { fieldsOf, type ErrorClass } from "./define-error.js";
import { DomainError, type DomainErrorOptions, type ErrorFields } from "./domain-error.js";
import { isErrorKind } from "./kind.js";

/** An error whose class the reader does not have. It is nameless, so its errors go by their codes. */
class UndeclaredError extends DomainError {
  static override readonly name = "";
}

export function reviveUndeclared(fields: ErrorFields, options: DomainErrorOptions): DomainError {
  return new UndeclaredError(fields, options);
}

/**
 * Rebuilds an error as its class, or gives `undefined` when the data is missing or does not fit.
 * The class's own constructor is passed over, since only its author knows what it takes.
 */
export function reviveAs(
  errorClass: ErrorClass,
  message: string,
  receivedData: unknown,
  options: DomainErrorOptions,
): DomainError | undefined {
  const { code, definition } = errorClass;
  try {
    let data = receivedData;
    if (definition.schema !== undefined) {
      const outcome = runOnStored(runSchemaSync, definition.schema, data);
      if (outcome.issues) return undefined;
      data = outcome.value;
    } else if (data == null && takesData(definition.message)) {
      return undefined;
    }
    const fields = fieldsOf(code, definition, message, data as never);
    if (!isErrorKind(fields.kind)) return undefined;
    return Reflect.construct(DomainError, [fields, options], errorClass) as DomainError;
  } catch {
    // The schema and the definition's functions met data that they were not written for.
    return undefined;
  }
}

function takesData(message: ErrorClass["definition"]["message"]): boolean {
  return typeof message === "function" && message.length > 0;
}
