// A column's ties: they hold its bars, and carry its shear both ways.
import { areaOf, smallest, type Bars } from "../bars/bars";
import { rankOf } from "../bars/numbered";
import { aroundPerimeter, type Face, type PerimeterLayout } from "../bars/perimeter";
import { STIRRUP_DIAMETERS, columnTies, type SpacedBar, type TieLimits } from "../bars/spacing";
import { tradeOf } from "../bars/trade";
import type { Design } from "../codes/code";
import type { Web } from "../codes/rules/shear";
import { atMost, floorTo } from "../numeric";
import { Refusal } from "../refusal";
import { barArea } from "../sections/geometry";
import { designShear, shearResistance, type ShearDesign } from "../sections/shear";
import type { StirrupCheck } from "../sections/stirrups";
import type { ColumnCase, ColumnEnds } from "./column";
import { horizontalSpacing, rectangleLimits } from "./limits";

/** One direction of shear, before the ties have a spacing. */
interface TiedWeb {
  V: number;
  need: ShearDesign & { web: Web };
  /** What the concrete resists with no help from the ties. */
  V_plain: number;
  /** Whether the ties must meet the rules for stirrups. */
  needsTies: boolean;
  /** The legs that the bars and the shear ask for, those placed, and the widest gap between these. */
  legs_min: number;
  legs: number;
  st: number;
  /** The legs that resist. One that only the shear asks for counts once it is given, or more shear could help. */
  counted: number;
}

export type ColumnShear = TiedWeb & StirrupCheck;

export interface Cage {
  layout: PerimeterLayout;
  /** Clear cover to the longitudinal bars. */
  barCover: number;
  ties: TieLimits;
  /** Through the section at each level, between the faces along x and between those along y. */
  crossTies: readonly [number, number];
  /** The shear along x, which goes with My; that along y; and their ratio together. */
  shear: { x: ColumnShear; y: ColumnShear; ratio: number };
}

interface Webs extends Pick<Cage, "layout" | "barCover"> {
  x: TiedWeb;
  y: TiedWeb;
}

/** Closer ties hinder the pour, so a thicker one is preferred. */
const COMFORTABLE = 100;

/** End moments of one sign bend the column in single curvature, and need no shear. */
export const shearOfEnds = ({ M_top, M_bottom }: ColumnEnds, L: number): number => Math.abs(M_top - M_bottom) / L;

export const largestMoment = ({ M_top, M_bottom }: ColumnEnds): number => Math.max(Math.abs(M_top), Math.abs(M_bottom));

/** The least N that keeps the end moments within the kern. */
export const kernForce = ({ b, h, x, y }: ColumnCase): number => 6 * (largestMoment(x) / h + largestMoment(y) / b);

export const hasTension = (column: ColumnCase): boolean => column.N < kernForce(column);

/** The share of the depth that linear stresses compress, which stands for that of the bars. */
const compressedShare = (column: ColumnCase): number =>
  column.N > 0 && hasTension(column) ? (1 + column.N / kernForce(column)) / 2 : 1;

function websOf(design: Design, column: ColumnCase, bars: Bars, tie: number): Webs {
  const { N, b, h, L } = column;
  const rules = design.code.detailing.column;
  const barCover = column.cover + tie;
  const layout = aroundPerimeter(bars, b, h, barCover);
  const [alongX, alongY] = layout.faces;
  const corner = layout.bars[0].diameter;
  const sigma = N / (b * h);
  const As = 2 * (alongX.As + alongY.As) - 4 * barArea(corner);
  // A little compression strengthens the struts, so counting every bar may be the worse case.
  const share = compressedShare(column);
  const compressed = share < 1 ? [share * As, As] : [As];

  const web = (ends: ColumnEnds, bw: number, depth: number, face: Face): TiedWeb => {
    const V = Math.max(Math.abs(ends.V ?? 0), shearOfEnds(ends, L));
    const d = depth - barCover - corner / 2;
    const need = compressed
      .map((As2) => {
        const section = { bw, d, As: face.As, sigma, rho2: As2 / (b * h), isColumn: true };
        return Object.assign(designShear(design, section, V), { web: section });
      })
      .reduce((p, q) => (q.V_max < p.V_max ? q : p));
    if (!rules.limitsLegs) need.st_max = Infinity;
    const V_plain = shearResistance(need, 0);
    const needsTies = !atMost(V, rules.plainShear * V_plain);
    const gaps = face.count - 1;
    const forBars = rules.holdsAlternate(face, tie) ? 1 + Math.ceil(gaps / 2) : face.count;
    const legs_min = needsTies && !atMost(2 * face.spacing, need.st_max) ? face.count : forBars;
    // A leg needs a bar to hook round.
    const legs = Math.min(ends.legs ?? legs_min, face.count);
    const st = Math.ceil(gaps / (legs - 1)) * face.spacing;
    return { V, need, V_plain, needsTies, legs_min, legs, st, counted: ends.legs ? legs : forBars };
  };
  return { layout, barCover, x: web(column.y, h, b, alongY), y: web(column.x, b, h, alongX) };
}

const areaOfLegs = ({ counted }: TiedWeb, { diameter, spacing }: SpacedBar): number =>
  (counted * barArea(diameter)) / spacing;

export const areStirrups = (web: TiedWeb, ties: SpacedBar): boolean =>
  atMost(web.need.Asw_min, areaOfLegs(web, ties)) && atMost(ties.spacing, web.need.s_max);

/** Ties that are too light or too far apart to be stirrups add nothing, unless they are judged as stirrups anyway. */
const resistanceOf = (web: TiedWeb, ties: SpacedBar): number =>
  web.needsTies || areStirrups(web, ties) ? shearResistance(web.need, areaOfLegs(web, ties)) : web.V_plain;

const ratioOf = (web: TiedWeb, ties: SpacedBar): number => web.V && web.V / resistanceOf(web, ties);

const together = ({ x, y }: Webs, ties: SpacedBar): number => Math.hypot(ratioOf(x, ties), ratioOf(y, ties));

const carry = (webs: Webs, ties: SpacedBar): boolean =>
  atMost(together(webs, ties), 1) && [webs.x, webs.y].every((web) => !web.needsTies || areStirrups(web, ties));

/** Whether the ties carry the shear only with cross-ties that RC has assumed. */
export function leansOnCrossTies({ shear, layout, barCover, ties: { ties } }: Cage, column: ColumnCase): boolean {
  const asGiven = (web: TiedWeb, { legs }: ColumnEnds): TiedWeb => (legs ? web : { ...web, counted: 2 });
  const webs = { x: shear.x, y: shear.y, layout, barCover };
  return carry(webs, ties) && !carry({ ...webs, x: asGiven(shear.x, column.y), y: asGiven(shear.y, column.x) }, ties);
}

/** Whether the ties meet every rule of shear, and have the legs that the bars need. */
export const carriesShear = ({ shear: { x, y }, layout, barCover, ties }: Cage): boolean =>
  carry({ x, y, layout, barCover }, ties.ties) &&
  [x, y].every(
    ({ needsTies, st, need, legs, legs_min }) => legs >= legs_min && (!needsTies || atMost(st, need.st_max)),
  );

/**
 * The thinnest ties that hold the bars and carry every case at a comfortable spacing, or else those furthest apart.
 * Where none will do, the heaviest show by how much the column falls short.
 */
export function chooseTies(design: Design, cases: readonly ColumnCase[], bars: Bars): SpacedBar {
  const [{ b, h }] = cases;
  const leastSide = Math.min(b, h);
  const { isWall } = rectangleLimits(design, b, h, smallest(bars));
  const lightest = columnTies(design, bars, leastSide).ties;
  const thicker = (design.stock ?? STIRRUP_DIAMETERS).filter(
    (diameter) => diameter > lightest.diameter && rankOf(diameter) <= Math.max(...STIRRUP_DIAMETERS),
  );
  const { step, size } = tradeOf(design);
  let heaviest = lightest;
  let best: SpacedBar | undefined;
  for (const diameter of [lightest.diameter, ...thicker]) {
    let all: Webs[];
    try {
      all = cases.map((column) => websOf(design, column, bars, diameter));
    } catch (error) {
      // A thicker tie may leave the bars no room.
      if (error instanceof Refusal && diameter > lightest.diameter) break;
      throw error;
    }
    const { s_max } = columnTies(design, bars, leastSide, { ...lightest, diameter });
    const ties: SpacedBar = { count: 1, diameter, spacing: floorTo(s_max, step) };
    const closest = Math.min(size(50, 2), ties.spacing);
    if (isWall)
      ties.spacing = Math.min(
        ties.spacing,
        floorTo(horizontalSpacing(design, leastSide, ties, areaOf(bars, 0) / (b * h)), step),
      );
    for (const webs of all) while (atMost(closest, ties.spacing) && !carry(webs, ties)) ties.spacing -= step;
    heaviest = { ...ties, spacing: closest };
    if (!atMost(closest, ties.spacing)) continue;
    if (ties.spacing >= Math.min(COMFORTABLE, floorTo(s_max, step))) return ties;
    if (!best || ties.spacing > best.spacing) best = ties;
  }
  return best ?? heaviest;
}

/** The bars in their places, within the ties that are given or else chosen. */
export function cageOf(design: Design, column: ColumnCase, bars: Bars): Cage {
  const ties = column.ties ?? chooseTies(design, [column], bars);
  const webs = websOf(design, column, bars, ties.diameter);
  const spaced = (web: TiedWeb): ColumnShear =>
    Object.assign(web, {
      stirrups: ties,
      Asw: areaOfLegs(web, ties),
      V_rd: resistanceOf(web, ties),
      ratio: ratioOf(web, ties),
    });
  return {
    layout: webs.layout,
    barCover: webs.barCover,
    ties: columnTies(design, bars, Math.min(column.b, column.h), ties),
    crossTies: [webs.y.legs - 2, webs.x.legs - 2],
    shear: { x: spaced(webs.x), y: spaced(webs.y), ratio: together(webs, ties) },
  };
}
