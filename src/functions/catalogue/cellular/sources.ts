// The standards and tables that these functions cite.
import { text, type Text } from "../../../core/text";
import type { Citation } from "../../../core/working/citation";

export const aci523 = (formula: Text | string): Citation => ({ formula, clause: "ACI 523.3R-93" });

export const cirsoc202 = (formula: Text | string): Citation => ({ formula, clause: "CIRSOC 202-85" });

export const mendozaCode = (formula: Text | string): Citation => ({
  formula,
  clause: text("Mendoza building code", "Cód. de edif. de Mendoza"),
});

export const CONDUCTIVITY_TABLE: Citation = {
  formula: text("table, linear in dry density", "tabla, lineal en la densidad seca"),
  clause: "IRAM 11601; Cellular Concrete LLC",
};

export const MEAN_NEEDED: Citation = cirsoc202("fck + 3…5 MPa (HL-4…HL-30)");

export const className = (HL: number | undefined): string | undefined => (HL ? `HL-${HL}` : undefined);
