import { text } from "../../../core/text";
import { callOf, quoted } from "../../../functions/call";
import { biaxial } from "../../../functions/catalogue/columns/biaxial";
import { column } from "../../../functions/catalogue/columns/column";
import type { ScheduleKind } from "../../kind";
import { captionOf, drawingChart, interactionCharts } from "../../schedule/figures";
import type { LaidTable, ScheduleDraft } from "../../schedule/spec";
import { WHOLE_DRAWING } from "../../toolkit/section-charts";
import { columnSketch } from "./column.sketch";
import { COLUMN_SCHEDULE } from "./columns.example";

const LOAD = ["N_d", "Mx_d", "My_d"] as const;

/** The interaction diagrams and the section of the column shown. */
function columnFigures(draft: ScheduleDraft, [table]: readonly LaidTable[]): void {
  const [N, Mx, My, b, h, bars, cover] = [...LOAD, "b", "h", "bars", "bar_cover"].map((key) => table.shown(key));
  const call = (key: string): string =>
    callOf(biaxial, { basis: draft.basis, N, Mx, My, b, h, bars, show: quoted(key), cover });
  const caption = captionOf(draft, table, text(": to scale, with ", ": a escala, con "), bars);
  draft.page.charts([
    ...interactionCharts(draft, table, call, LOAD),
    drawingChart(draft, "Section", caption, call("drawing"), { ...WHOLE_DRAWING, outline: 5, inner: [] }),
  ]);
}

export const columnsSheet: ScheduleKind = {
  id: "columns",
  format: 2,
  name: text("Column schedule", "Planilla de pilares"),
  title: text("Columns: slenderness, biaxial bending and shear", "Pilares: esbeltez, flexión esviada y cortante"),
  summary: text(
    "A row for each column, storey and combination, and the working of any one",
    "Una fila por pilar, planta y combinación, y el desarrollo de cualquiera",
  ),
  size: { label: text("Rows", "Filas"), most: 5000 },
  example: COLUMN_SCHEDULE,
  sketch: columnSketch,
  tables: [
    {
      definition: column,
      noun: text("Column", "Pilar"),
      shared: ["cover", "exposure", "sway_x", "sway_y"],
      inputs: ["b", "h", "L", "N", "Mx_top", "Mx_bottom", "My_top", "My_bottom", "alpha_x", "alpha_y", "bars", "ties"],
      results: [
        "slenderness_x",
        "slenderness_y",
        "Mx_d",
        "My_d",
        "bars",
        "ties",
        "crossties_x",
        "crossties_y",
        "ratio_V",
      ],
      formats: { slenderness_x: "0.0", slenderness_y: "0.0" },
      shown: [...LOAD, "b", "h", "bars", "bar_cover"],
      limits: text(
        "Second-order moments act both ways at once, with the minimum eccentricity in each direction in turn. The shear is at least what the end moments need, and counts on the cross-ties shown.",
        "Los momentos de segundo orden actúan a la vez en ambas direcciones, con la excentricidad mínima en cada una por turno. El cortante es al menos el que exigen los momentos extremos, y cuenta con los ganchos indicados.",
      ),
      remark: text(
        "Forces are design values. With no buckling factor and no ψ, the ends are pinned. Bars and ties left empty are designed for that row alone: type those placed in every row of a column.",
        "Los esfuerzos son de cálculo. Sin factor de pandeo ni ψ, los extremos son articulados. Las barras y estribos vacíos se dimensionan solo para esa fila: escriba los dispuestos en todas las filas de un pilar.",
      ),
    },
  ],
  figures: columnFigures,
};
