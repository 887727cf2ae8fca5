import type { TSESLint } from "@typescript-eslint/utils";

/** The `suggest` list of a report, which is empty when no correct rewrite is known. */
export function suggestion<MessageId extends string>(
  messageId: MessageId,
  fix: TSESLint.ReportFixFunction | undefined | false,
  data: Record<string, string> = {},
): TSESLint.SuggestionReportDescriptor<MessageId>[] {
  return fix ? [{ messageId, data, fix }] : [];
}
