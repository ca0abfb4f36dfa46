// The pressure under a rigid rectangular base, on soil that takes no tension.
import { atMost } from "../../numeric";
import { text } from "../../text";
import { mechanics, type Citation } from "../../working/citation";
import type { Working } from "../../working/working";
import { AXES, both, integralsOf, other, positivePart, rectangle, senseOf } from "./plan";
import type { Axis, Pair, Polygon, Side } from "./plan";
import { PRESSURE } from "./terms";

/** The positive part of a plane, which is p0 at the centre and rises by `rise` to the positive end of each axis. */
export interface Pressure {
  B: Pair;
  p0: number;
  rise: Pair;
  /** The share of the base that touches the soil. */
  contact: number;
}

/** A resultant nearer the edge than this share of half the side overturns the base. */
const BRINK = 0.999;

export const peakOf = ({ p0, rise }: Pressure): number => p0 + Math.abs(rise[0]) + Math.abs(rise[1]);

/** Under a force R at e from the centre. Undefined where no pressure balances it. */
export function pressureUnder(B: Pair, R: number, e: Pair): Pressure | undefined {
  const [ex, ey] = both((axis) => (2 * e[axis]) / B[axis]);
  if (R <= 0 || Math.max(Math.abs(ex), Math.abs(ey)) >= BRINK) return undefined;
  const mean = R / (B[0] * B[1]);
  if (atMost(3 * (Math.abs(ex) + Math.abs(ey)), 1))
    return { B, p0: mean, rise: [3 * mean * ex, 3 * mean * ey], contact: 1 };

  // Newton's method: the plane that balances the load on the last area in contact gives the next area.
  // The origin is the load's point, which keeps a small area well conditioned.
  const base = rectangle([-1 - ex, 1 - ex], [-1 - ey, 1 - ey]);
  let [area, plane] = [integralsOf(base), [0, 0, 0]];
  for (let i = 0; i < 100; i++) {
    const { A, x, y, xx, xy, yy } = area;
    const cofactors = [xx * yy - xy * xy, xy * y - x * yy, x * xy - xx * y];
    const determinant = A * cofactors[0] + x * cofactors[1] + y * cofactors[2];
    const [p, px, py] = (plane = cofactors.map((each) => (4 * mean * each) / determinant));
    area = integralsOf(positivePart(base, (point) => p + px * point[0] + py * point[1]));
    if (Math.abs(area.A - A) <= 1e-13 * A) break;
  }
  const rise = [ex && plane[1], ey && plane[2]] as const;
  return { B, p0: plane[0] - rise[0] * ex - rise[1] * ey, rise, contact: area.A / 4 };
}

/** The soil's force on a region, and that force times its place on each axis. */
export function resultantOn({ B, p0, rise }: Pressure, region: Polygon): { F: number; moments: Pair } {
  const [px, py] = both((axis) => (2 * rise[axis]) / B[axis]);
  const { A, x, y, xx, xy, yy } = integralsOf(positivePart(region, (point) => p0 + px * point[0] + py * point[1]));
  return { F: p0 * A + px * x + py * y, moments: [p0 * x + px * xx + py * xy, p0 * y + px * xy + py * yy] };
}

/** The strip of the base that reaches l in from one edge. */
export interface Strip {
  axis: Axis;
  side: Side;
  l: number;
}

export type Effect = "V" | "M";

/** The soil's force on a strip, and its moment about the strip's inner side. */
export function soilOnStrip(pressure: Pressure, { axis, side, l }: Strip): Record<Effect, number> {
  const { B } = pressure;
  const sense = senseOf(side);
  const [edge, inner] = [(sense * B[axis]) / 2, sense * (B[axis] / 2 - l)];
  const along: Pair = side ? [inner, edge] : [edge, inner];
  const across: Pair = [-B[other(axis)] / 2, B[other(axis)] / 2];
  const { F, moments } = resultantOn(pressure, axis ? rectangle(across, along) : rectangle(along, across));
  return { V: F, M: sense * (moments[axis] - F * inner) };
}

/** The mean pressure along a strip's inner side. */
export function meanAcross({ B, p0, rise }: Pressure, { axis, side, l }: Strip): number {
  const [middle, spread] = [p0 + senseOf(side) * rise[axis] * (1 - (2 * l) / B[axis]), Math.abs(rise[other(axis)])];
  return Math.abs(middle) >= spread ? Math.max(middle, 0) : (middle + spread) ** 2 / (4 * spread);
}

/** How formulas write a strip, and the plane under it. */
export type StripSymbols = Record<"l" | "B" | "width" | "p0" | "rise", string>;

/** The formula of `soilOnStrip`. There is none for a base that lifts and tilts across the strip. */
export function stripFormula(pressure: Pressure, strip: Strip, effect: Effect, as: StripSymbols): string | undefined {
  const { l, B, width, p0, rise } = as;
  const sign = strip.side ? "+" : "−";
  if (pressure.contact === 1) {
    if (!pressure.rise[strip.axis]) return effect === "V" ? `${p0}·${width}·${l}` : `${p0}·${width}·${l}²/2`;
    return effect === "V"
      ? `(${p0} ${sign} ${rise}·(1 − ${l}/${B}))·${width}·${l}`
      : `(${p0} ${sign} ${rise}·(1 − 2·${l}/(3·${B})))·${width}·${l}²/2`;
  }
  if (pressure.rise[other(strip.axis)]) return undefined;
  const [edge, inner] = [`max(${p0} ${sign} ${rise}; 0)`, `max(${p0} ${sign} ${rise}·(1 − 2·${l}/${B}); 0)`];
  const fall = strip.side ? rise : `(−${rise})`;
  return effect === "V"
    ? `${width}·${B}·(${edge}² − ${inner}²)/(4·${fall})`
    : `${width}·${B}·(${l}·${edge}²/(4·${fall}) − ${B}·(${edge}³ − ${inner}³)/(24·${rise}²))`;
}

const NO_TENSION = mechanics(
  text(
    "the plane whose compressed part gives {R} at {e_R1}, {e_R2}",
    "el plano cuya parte comprimida da {R} en {e_R1}, {e_R2}",
  ),
);
const WITH_SLOPES = mechanics(text("of that plane, with {Δp1} and {Δp2}", "de ese plano, con {Δp1} y {Δp2}"));
const COMPRESSED = mechanics(text("the area that carries {R_p}", "el área que soporta {R_p}"));

/** For a force that has no formula: the pressures of a combination, over a length or an area. */
export function integratedOver(region: string, mark: string): Citation {
  return mechanics(
    text(
      `the pressures of {p0@${mark}}, integrated over ${region}`,
      `las presiones de {p0@${mark}}, integradas en ${region}`,
    ),
  );
}

const corner = (first: string, second: string): string => `max(p0 ${first} Δp1 ${second} Δp2; 0)³`;
const VOLUME = mechanics(
  `B1·B2·(${corner("+", "+")} − ${corner("+", "−")} − ${corner("−", "+")} + ${corner("−", "−")})/(24·Δp1·Δp2)`,
);

/** Writes p0, Δp1, Δp2 and k_A, from R, e_R1, e_R2, B1 and B2. */
export function writePressure(w: Working, { p0, rise, contact }: Pressure, R: number): void {
  const tilted = AXES.filter((axis) => rise[axis]);
  const along = (axis: Axis, formula: string): Citation =>
    mechanics(formula.replaceAll("#", `${axis + 1}`).replaceAll("%", `${other(axis) + 1}`));
  if (contact === 1) {
    w.line(PRESSURE.p0, mechanics("R/(B1·B2)"), p0);
    for (const axis of tilted) w.line(PRESSURE.rise[axis], along(axis, "6·R·e_R#/(B%·B#²)"), rise[axis]);
    w.found(PRESSURE.contact, mechanics(text("{R} lies in the kern", "{R} cae en el núcleo central")), 1);
  } else if (tilted.length === 1) {
    const [axis] = tilted;
    w.line(PRESSURE.contact, along(axis, "3·(1/2 − abs(e_R#)/B#)"), contact);
    w.line(PRESSURE.rise[axis], mechanics(`${rise[axis] < 0 ? "−" : ""}R/(k_A²·B1·B2)`), rise[axis]);
    w.line(PRESSURE.p0, along(axis, "(2·k_A − 1)·abs(Δp#)"), p0);
  } else {
    for (const axis of AXES) w.found(PRESSURE.rise[axis], NO_TENSION, rise[axis]);
    w.found(PRESSURE.p0, WITH_SLOPES, p0);
    w.line(PRESSURE.volume, VOLUME, R);
    w.found(PRESSURE.contact, COMPRESSED, contact);
  }
}
