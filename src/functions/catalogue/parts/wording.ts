import type { Reason } from "../../../core/refusal";
import { text, type Text } from "../../../core/text";
import type { ErrorCode } from "../../cells";

/** In the words, `{name:kind}` stands for one of the refusal's values, in the user's units. */
export interface Wording {
  code: ErrorCode;
  words: Text;
}

export type Wordings = Readonly<Partial<Record<Reason, Wording>>>;

/** An argument is at fault. */
export const badInput = (en: string, es: string): Wording => ({ code: "#VALUE!", words: text(en, es) });

/** The input is sound, but outside a method's range. */
export const outOfRange = (en: string, es: string): Wording => ({ code: "#N/A", words: text(en, es) });
