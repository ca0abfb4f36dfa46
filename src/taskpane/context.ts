import { createContext, useContext } from "react";
import type { Language, Text } from "../core/text";
import type { BasisSpec } from "../functions/call";
import type { Workbook } from "../workbook/workbook";
import type { FirmState } from "./use-firm";

export interface PaneState {
  workbook: Workbook;
  language: Language;
  /** The workbook's basis, once the user has saved one; until then, the firm's. */
  basis?: BasisSpec;
  firm: FirmState;
  saveBasis(this: void, basis: BasisSpec): Promise<void>;
}

export const PaneContext = createContext<PaneState | undefined>(undefined);

/** The pane's state, with `say` to pick the words of its language. */
export function usePane(): PaneState & { say(this: void, en: string | Text, es?: string): string } {
  const state = useContext(PaneContext) as PaneState;
  return {
    ...state,
    say: (en, es) => (typeof en === "object" ? en[state.language] : state.language === "es" ? (es ?? en) : en),
  };
}
