import type { DesignSpan } from "../../../core/analysis/span-forces";
import { SUPPORT_WORDS } from "../../../core/beams/terms";
import { text } from "../../../core/text";
import type { Columns } from "../parts/result-tables";

export type BeamRow = DesignSpan & { id: string; b?: number; h?: number; L: number };

export const FOR_BEAM = {
  label: text("Beams", "Vigas"),
  meaning: text(
    "A row a span, headed for RC.SCHEDULE and BEAM",
    "Una fila por vano, con encabezados para RC.SCHEDULE y BEAM",
  ),
};

/** Headed by RC.BEAM's arguments. Moments are magnitudes. */
export const BEAM_COLUMNS: Columns<BeamRow> = {
  id: ["count", ({ id }) => id],
  b: ["size", ({ b }) => b],
  h: ["size", ({ h }) => h],
  L: ["span", ({ L }) => L],
  M_left: ["moment", ({ M }) => M[0]],
  M_mid: ["moment", ({ M }) => M[1]],
  M_right: ["moment", ({ M }) => M[2]],
  V_left: ["force", ({ V }) => V[0]],
  V_right: ["force", ({ V }) => V[1]],
  M_left_pos: ["moment", ({ reversed }) => reversed[0]],
  M_mid_neg: ["moment", ({ reversed }) => reversed[1]],
  M_right_pos: ["moment", ({ reversed }) => reversed[2]],
  Ms_left: ["moment", ({ Ms }) => Ms[0]],
  Ms_mid: ["moment", ({ Ms }) => Ms[1]],
  Ms_right: ["moment", ({ Ms }) => Ms[2]],
  support: ["count", ({ support }) => SUPPORT_WORDS[support]],
};
