import { isDomainError } from "@turnout/core";
import type { Reporting } from "./definition.js";
import type { FeatureFields } from "./event.js";

type OwnName = keyof { [Name in keyof FeatureFields as string extends Name ? never : Name]: true };

const OWN_NAMES: Readonly<Record<Exclude<OwnName, "spanId">, true>> = {
  featureType: true,
  stageMs: true,
  failedStage: true,
  failedSideEffects: true,
  errorCode: true,
  errorKind: true,
  errorMessage: true,
  traceId: true,
  service: true,
  sampleRate: true,
};

/** A stage can neither overwrite nor fake a field of the event's own, and its value is still kept. */
export function safeFieldName(name: string, { spanId }: Reporting): string {
  // Without the option, the name is free for a stage that finds the span's id by itself.
  const isOwn = name === "spanId" ? spanId !== undefined : Object.hasOwn(OWN_NAMES, name);
  return isOwn ? `added_${name}` : name;
}

/** An error with no message is not printed into one: text is out of the reach of redaction paths. */
export function errorFields(
  error: unknown,
): Pick<FeatureFields, "errorCode" | "errorKind" | "errorMessage"> {
  const { code, message }: { code?: unknown; message?: unknown } =
    typeof error === "object" && error !== null ? error : { message: String(error) };
  return {
    ...(typeof code === "string" && { errorCode: code }),
    errorKind: isDomainError(error) ? error.kind : "unexpected",
    ...(typeof message === "string" && { errorMessage: message }),
  };
}
