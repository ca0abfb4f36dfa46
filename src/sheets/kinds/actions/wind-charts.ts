// The wind's diagrams, drawn as they are calculated: pressure and shear are constant over a storey.
import { text } from "../../../core/text";
import type { Draft } from "../../kind";
import type { Area } from "../../model";
import { COLOURS } from "../../styles";
import { plotted, printedNumber } from "../../toolkit/checked-section";
import { closed, line, refsOf, upright, type Point } from "../../toolkit/diagrams";
import { numberOrZero } from "../../toolkit/verdicts";
import { WORDS } from "../../words";

/** From the columns of the table of storeys, and the cell of the drift allowed. */
export function windCharts(draft: Draft, [level, p, F, V, M, drift]: readonly Area[], allowed: Area): void {
  const { page, language } = draft;
  const tops = refsOf(plotted(draft, level, "z"));
  const [feet, height] = [["0", ...tops], tops[tops.length - 1]];
  const stepped = (values: Area): Point[] =>
    closed(tops.flatMap((top, i) => [feet[i], top].map((z): Point => [printedNumber(values, i), z])));
  const spikes = tops.flatMap((top, i) => ["0", printedNumber(F, i), "0"].map((force): Point => [force, top]));
  const moments = tops.map((_, i): Point => [printedNumber(M, i), feet[i]]);
  const sways = refsOf(plotted(draft, drift, "δ")).map((sway, i): Point => [sway, tops[i]]);

  const drifts = upright(draft, text("Drift", "Desplazamiento"), "δ", drift, [["0", "0"], ...sways]);
  const limit = ["0", height].map((z): Point => [numberOrZero(allowed), z]);
  drifts.series.push(line(draft, WORDS.limit[language], limit, COLOURS.red));
  page.charts([
    upright(draft, text("Pressure", "Presión"), "p", p, stepped(p)),
    upright(draft, text("Floor force", "Fuerza por piso"), "F", F, [["0", "0"], ...spikes]),
    drifts,
  ]);
  page.charts([
    upright(draft, text("Shear", "Cortante"), "V", V, stepped(V)),
    upright(draft, text("Moment", "Momento"), "M", M, [["0", "0"], ...moments, ["0", height]]),
  ]);
}
