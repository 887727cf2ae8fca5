import { none, some } from "../outcomes/option-runtime.js";
import type { Option } from "../outcomes/option.js";

/** What every parser takes. A missing value, such as an unset variable, gives `none`. */
export type Text = string | null | undefined;

export function trimmed(text: Text): Option<string> {
  return typeof text === "string" ? some(text.trim()) : none;
}
