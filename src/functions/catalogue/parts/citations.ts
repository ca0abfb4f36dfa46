import { text, type Text } from "../../../core/text";
import type { Citation } from "../../define";

/** A result that follows from equilibrium, elasticity or geometry, and from no clause. */
export const mechanics = (formula: Text | string): Citation => ({ formula, clause: text("Mechanics", "Mecánica") });

/** A comparison of results that have their own clauses. */
export const comparison = (formula: Text | string): Citation => ({ formula, clause: text("Check", "Comprobación") });

export const GIVEN_OR_CHOSEN: Citation = {
  formula: text("given, or chosen", "dato, o elegido"),
  clause: text("Detailing", "Armado"),
};

export const directMethod = (formula: string): Citation => ({ formula, clause: "ACI 318 13.6" });

export const scanlonMurray = (formula: string): Citation => ({ formula, clause: "Scanlon–Murray" });

export const cited = (clause: string, formula: Text | string): Citation => ({ formula, clause });

/** A rule of a design office, and not of a code. */
export const practice = (formula: string): Citation => ({ formula, clause: text("Practice", "Práctica") });
