import { text } from "../../core/text";
import { BasisView } from "./basis";
import { CellView } from "./cell";
import { FirmView } from "./firm";
import { FunctionsView } from "./functions";
import { ImportView } from "./import";
import { RepairView } from "./repair";
import { ReportView } from "./report";
import { SheetsView } from "./sheets";

/** In the order of the work. */
export const VIEWS = {
  basis: { title: text("Basis", "Bases"), View: BasisView },
  sheets: { title: text("Sheets", "Hojas"), View: SheetsView },
  import: { title: text("Import", "Importar"), View: ImportView },
  functions: { title: text("Functions", "Funciones"), View: FunctionsView },
  cell: { title: text("Cell", "Celda"), View: CellView },
  report: { title: text("Report", "Informe"), View: ReportView },
  firm: { title: text("Firm", "Empresa"), View: FirmView },
  repair: { title: text("Repair", "Reparar"), View: RepairView },
};

export type ViewName = keyof typeof VIEWS;

/** Seldom needed, and so in a menu. */
export const RARE_VIEWS: readonly ViewName[] = ["firm", "repair"];
