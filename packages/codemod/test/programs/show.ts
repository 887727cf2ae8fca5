import type { Result } from "neverthrow";

export function show(label: string, result: Result<unknown, unknown>) {
  const describe = (value: unknown) =>
    value instanceof Error ? `${value.name}: ${value.message}` : JSON.stringify(value);
  console.log(
    label,
    result.isOk() ? `ok ${describe(result.value)}` : `err ${describe(result.error)}`,
  );
}

export const after = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
