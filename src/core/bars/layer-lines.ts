// The working of a beam's bars in their layers.
import type { Design } from "../codes/code";
import { sum } from "../numeric";
import { text } from "../text";
import { cited, mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { largest, type Bars } from "./bars";
import type { Cage, Layers } from "./layers";
import { millimetres, times, writeDiameter } from "./lines";
import { numberedBar } from "./numbered";
import { BAR } from "./terms";

const BY_ROOM = text(
  "as many bars in each as fit, {a_min} apart",
  "en cada una, las barras que caben a {a_min} entre sí",
);

/** The bars of one layer, as [count, diameter]. The thickest is the symbol Ø. */
function groupsOf(diameters: readonly number[], thickest: number): [count: number, diameter: string][] {
  return [...new Set(diameters)].map((diameter) => [
    diameters.filter((each) => each === diameter).length,
    diameter === thickest ? "Ø" : `(${millimetres(diameter)})`,
  ]);
}

/** The centroid of the bars, from the face. Each weighs as its diameter squared, which equal bars can leave out. */
export function centroidFormula(bars: Bars, { rows }: Layers): string {
  const thickest = largest(bars);
  const groups = rows.flatMap(({ diameters }, row) => groupsOf(diameters, thickest).map((group) => ({ group, row })));
  const rise = (row: number): string => times(row, "(Ø + a_min)");
  if (groups.length === 1) return "c + Øt + Ø/2";
  if (groups.every(({ group: [, diameter] }) => diameter === "Ø")) {
    const steps = groups.slice(1).map(({ group: [count], row }) => times(row, String(count)));
    const total = sum(groups.map(({ group: [count] }) => count));
    return `c + Øt + Ø/2 + ${steps.length > 1 ? `(${steps.join(" + ")})` : steps[0]}/${total}·${rise(1)}`;
  }
  const isNumbered = bars.some(({ diameter }) => numberedBar(diameter));
  const weights = groups.map(({ group: [count, diameter] }) =>
    times(count, isNumbered ? `π·${diameter}²/4` : `${diameter}²`),
  );
  const moments = groups.map(
    ({ group: [, diameter], row }, i) => `${weights[i]}·${row ? `(${rise(row)} + ${diameter}/2)` : `${diameter}/2`}`,
  );
  return `c + Øt + (${moments.join(" + ")})/(${weights.join(" + ")})`;
}

/** Ø and a_min, for the formulas that need them. Returns a_min. */
export function writeBarSize({ code }: Design, bars: Bars, { aggregate }: Cage, w: Working): number {
  writeDiameter(w, bars);
  return code.detailing.clearSpacing(largest(bars), aggregate, "beam", w.ifUsed());
}

/** The width that the outer layer takes, which shows that it fits, and the layers. From c and Øt. */
export function writeFit(design: Design, bars: Bars, cage: Cage, { rows, layers }: Layers, w: Working): void {
  const clear = writeBarSize(design, bars, cage, w);
  const [{ diameters }] = rows;
  const { clause } = design.code.detailing.sources.clear;
  const parts = groupsOf(diameters, largest(bars)).map(([count, diameter]) => times(count, diameter));
  if (diameters.length > 1) parts.push(times(diameters.length - 1, "a_min"));
  const width = 2 * (cage.cover + cage.stirrup) + sum(diameters) + (diameters.length - 1) * clear;
  w.line(BAR.width, cited(clause, `2·(c + Øt) + ${parts.join(" + ")}`), width);
  if (layers > 1) w.found(BAR.layers, cited(clause, BY_ROOM), layers);
}

/** The spacing of the outer layer, from b. */
export function writePitch({ outerBars, spacing }: Layers, w: Working): void {
  const between = "b − 2·(c + Øt) − Ø";
  w.line(
    BAR.pitch,
    mechanics(outerBars > 2 ? `(${between})/${outerBars - 1}` : outerBars > 1 ? between : "b"),
    spacing,
  );
}
