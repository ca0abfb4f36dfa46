// The horizontal section of a rectangular wall, with its length along y.
import { AGGREGATE, largest, type Bars } from "../bars/bars";
import { areaFormula, millimetres } from "../bars/lines";
import { barAt } from "../bars/perimeter";
import type { SpacedBar } from "../bars/spacing";
import { BAR, COVER } from "../bars/terms";
import type { Design } from "../codes/code";
import type { HingeState } from "../codes/rules/wall";
import { findRoot, sum } from "../numeric";
import { COMPRESSION, FailurePlanes } from "../sections/failure-planes";
import { barArea, rectangle, steelArea, type Section } from "../sections/geometry";
import type { UltimateLaw } from "../sections/law";
import { inLanguage, text } from "../text";
import { comparison, mechanics } from "../working/citation";
import type { Place } from "../working/term";
import type { Working } from "../working/working";
import { BARS_AT, WALL, WALL_RATIO } from "./shear-wall-terms";

/** Between the rows of bars at an end. */
export const END_PITCH = 100;

export interface WallSteel {
  length: number;
  t: number;
  /** In each layer. */
  vertical: SpacedBar;
  horizontal: SpacedBar;
  layers: number;
  /** Clear, to the horizontal bars, which are outside. */
  cover: number;
  /** At each end, in place of the web's bars. They fill whole rows across the wall. */
  ends: Bars;
}

export interface WallSection {
  section: Section;
  As_web: number;
  /** The ratio of steel round the heaviest row. */
  rho_end: number;
  /** From an end to its innermost row of bars. */
  endLength: number;
  /** Between the web's bars, as they are spread. */
  pitch: number;
}

/** The diameter of each row of end bars, from the outermost. */
export const endRows = ({ ends, layers }: Pick<WallSteel, "ends" | "layers">): number[] =>
  ends.flatMap(({ count, diameter }) => Array<number>(count / layers).fill(diameter)).sort((a, b) => b - a);

/** The web's bars are spread evenly, as few as keep to their spacing. */
export function wallSection(steel: WallSteel, w?: Working): WallSection {
  const { length, t, vertical, horizontal, layers, cover } = steel;
  const rows = endRows(steel);
  const inset = (diameter: number): number => cover + horizontal.diameter + diameter / 2;
  const outermost = length / 2 - inset(rows.at(0) ?? vertical.diameter);
  const reach = outermost - Math.max(rows.length - 1, 0) * END_PITCH;
  const gaps = Math.max(Math.ceil((2 * reach) / vertical.spacing - 1e-9), 1);
  const places = Array.from({ length: gaps + 1 }, (_, i) => reach * ((2 * i) / gaps - 1));
  const web = (rows.length ? places.slice(1, -1) : places).map((y) => ({ y, diameter: vertical.diameter }));
  const ends = rows.flatMap((diameter, i) =>
    [-1, 1].map((side) => ({ y: side * (outermost - i * END_PITCH), diameter })),
  );
  const bars = [...web, ...ends].flatMap(({ y, diameter }) =>
    (layers === 1 ? [0] : [-1, 1]).map((side) => barAt(side * (t / 2 - inset(diameter)), y, diameter)),
  );
  const ratio = (diameter: number, pitch: number): number => (layers * barArea(diameter)) / (t * pitch);
  const laid = {
    section: { rings: [rectangle(t, length)], bars },
    As_web: layers * sum(web.map(({ diameter }) => barArea(diameter))),
    endLength: length / 2 - reach,
    pitch: (2 * reach) / gaps,
    rho_end: Math.max(ratio(vertical.diameter, vertical.spacing), ratio(rows.at(0) ?? 0, END_PITCH)),
  };
  if (w) writeLayout(w, steel, laid, gaps);
  return laid;
}

const FEWEST_GAPS = mechanics(
  text("({lw} − 2·{l_e})/{s@v}, rounded up", "({lw} − 2·{l_e})/{s@v}, redondeado hacia arriba"),
);

function writeLayout(w: Working, steel: WallSteel, laid: WallSection, gaps: number): void {
  const { vertical, horizontal, ends } = steel;
  for (const [at, { diameter, spacing }] of [
    [BARS_AT.vertical, vertical],
    [BARS_AT.horizontal, horizontal],
  ] as const) {
    w.at(at).given(BAR.diameter, diameter);
    w.at(at).given(BAR.spacing, spacing);
  }
  w.at(BARS_AT.thickest)
    .ifUsed()
    .given(BAR.diameter, largest([vertical, ...ends]));
  const rows = endRows(steel);
  const outer = rows.length ? millimetres(rows[0]) : "Ø@v";
  const further = rows.length > 1 ? ` + ${rows.length - 1}·${millimetres(END_PITCH)}` : "";
  w.line(WALL.endLength, mechanics(`cov + Ø@h + ${outer}/2${further}`), laid.endLength);
  w.found(WALL.gaps, FEWEST_GAPS, gaps);
  w.line(WALL.pitch, mechanics("(lw − 2·l_e)/n_s"), laid.pitch);
  const inWeb = `n_c·(n_s ${rows.length ? "−" : "+"} 1)`;
  const atEnd = sum(ends.map(({ count }) => count));
  w.line(WALL.count, mechanics(atEnd ? `${inWeb} + 2·${atEnd}` : inWeb), laid.section.bars.length);
  w.line(WALL.As_web, mechanics(`${inWeb}·π·Ø@v²/4`), laid.As_web);
  const ofEnds = atEnd ? ` + 2·(${inLanguage(areaFormula(ends).formula, "en")})` : "";
  w.line(WALL.As, mechanics(`As_w${ofEnds}`), steelArea(laid.section));
  const ofWeb = "n_c·π·Ø@v²/(4·t·s@v)";
  const heaviest = atEnd ? `max(${ofWeb}; n_c·π·(${outer})²/(4·t·${millimetres(END_PITCH)}))` : ofWeb;
  w.ifUsed().line(WALL.rho_end, mechanics(heaviest), laid.rho_end);
}

/** The clear distance that the code asks for over that left, at the tightest place: along the wall, up it, or across it. */
export function crowding({ code }: Design, steel: WallSteel, { pitch }: WallSection, w?: Working): number {
  const { t, cover, vertical, horizontal, layers, ends } = steel;
  const thickest = largest([vertical, ...ends]);
  const across = layers === 2 ? t - 2 * (cover + horizontal.diameter) - thickest : Infinity;
  const ratio = (at: Place, diameter: number, centres: number, formula?: string): number => {
    const own = centres < Infinity ? w?.at(at) : undefined;
    const gap = centres - diameter;
    const crowded = code.detailing.clearSpacing(diameter, AGGREGATE, "wall", own) / Math.max(gap, 0);
    own?.line(WALL.gap, mechanics(`${formula} − Ø`), gap);
    own?.line(WALL_RATIO.crowding, comparison(gap > 0 ? "a_min/a" : "a_min/max(a; 0)"), crowded);
    return crowded;
  };
  const atEnds = ends.length ? END_PITCH : Infinity;
  return Math.max(
    ratio(BARS_AT.vertical, vertical.diameter, pitch, "s_w"),
    ratio(BARS_AT.horizontal, horizontal.diameter, horizontal.spacing, "s"),
    ratio(
      BARS_AT.thickest,
      thickest,
      Math.min(across, atEnds),
      w && (across < atEnds ? "t − 2·(cov + Ø@h) − Ø" : millimetres(END_PITCH)),
    ),
  );
}

/** The least clear cover to the horizontal bars, which also covers the vertical ones behind them. */
export function leastCover({ code, materials }: Design, steel: WallSteel, exposure: string, w?: Working): number {
  const { horizontal, vertical, ends } = steel;
  const over = (diameter: number, at: Place): number =>
    code.detailing.cover(materials, { exposure, slab: true, diameter, aggregate: AGGREGATE }, w?.at(at)).c_nom;
  const least = Math.max(
    over(horizontal.diameter, BARS_AT.horizontal),
    over(largest([vertical, ...ends]), BARS_AT.thickest) - horizontal.diameter,
  );
  w?.line(COVER.needed, { ...code.detailing.sources.c_nom, formula: "max(c_nom@h; c_nom@b − Ø@h)" }, least);
  return least;
}

/** Nominal moment and neutral axis beside an axial force; undefined when that force alone crushes the section. */
export function nominalState({ section }: WallSection, law: UltimateLaw, N: number): HingeState | undefined {
  const planes = new FailurePlanes(section, law);
  const excess = (t: number): number => planes.moveTo(t).N - N;
  if (excess(COMPRESSION) <= 0) return undefined;
  const { Mv, neutralAxis } = planes.moveTo(findRoot(excess, { from: planes.firstPlane, to: COMPRESSION }));
  const length = 2 * Math.max(...section.rings[0].map(({ y }) => y));
  return { N, M_n: Mv, c: Math.min(neutralAxis, length) };
}
