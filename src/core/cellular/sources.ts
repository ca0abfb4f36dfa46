// The standards and tables that the rules of cellular concrete cite.
import { cirsoc202 } from "../codes/cirsoc202/cite";
import { text, type Text } from "../text";
import type { Citation } from "../working/citation";

export const aci523 = (formula: Text | string): Citation => ({ formula, clause: "ACI 523.3R-93" });

export const mendozaCode = (formula: Text | string): Citation => ({
  formula,
  clause: text("Mendoza building code", "Cód. de edif. de Mendoza"),
});

export const CONDUCTIVITY_TABLE: Citation = {
  formula: text("table, linear in dry density", "tabla, lineal en la densidad seca"),
  clause: "IRAM 11601; Cellular Concrete LLC",
};

export const MEAN_NEEDED: Citation = cirsoc202("fck + Δf");

export const SPECIFIED: Citation = cirsoc202("f_cm − Δf_m");

export const TRIAL_MIXES = aci523(text("table, linear in density and cement", "tabla, lineal en densidad y cemento"));
