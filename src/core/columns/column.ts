import { AGGREGATE, smallest, type Bars } from "../bars/bars";
import type { SpacedBar } from "../bars/spacing";
import type { Design } from "../codes/code";
import { bucklingFactor, writeBucklingFactor } from "../codes/methods/buckling";
import { rectangle, steelArea, type Section } from "../sections/geometry";
import { Surface, type Load } from "../sections/surface";
import { cited, mechanics } from "../working/citation";
import type { Working } from "../working/working";
import {
  coverOf,
  horizontalSpacing,
  isCoverKnown,
  rectangleLimits,
  steelLimits,
  type Exposed,
  type SizeLimits,
} from "./limits";
import { designMoment, slendernessOf, totalEccentricity, writeSlenderness, type Eccentricity } from "./slenderness";
import { SLENDERNESS, WITHOUT_MINIMUM } from "./terms";
import { cageOf, hasTension, largestMoment, type Cage } from "./ties";

/** One plane of bending. */
export interface ColumnEnds {
  M_top: number;
  M_bottom: number;
  psi_top: number;
  psi_bottom: number;
  /** Left out, the frame is taken as braced. */
  sway?: boolean;
  /** Replaces the factor that ψ gives. */
  alpha?: number;
  /** The shear in this plane, where it is more than the end moments need, and the ties' legs that lie in it. */
  V?: number;
  legs?: number;
}

/** `b` lies along x and `h` along y, so Mx bends `h` and My bends `b`. `cover` is to the ties. */
export interface Column extends Exposed {
  N: number;
  b: number;
  h: number;
  L: number;
  bars: Bars;
  cover: number;
  ties?: SpacedBar;
  x: ColumnEnds;
  y: ColumnEnds;
  e_min?: number;
  beta?: number;
  beta_d?: number;
  creep?: number;
  waive: boolean;
}

/** One load case of a column whose bars are still to be chosen. */
export type ColumnCase = Omit<Column, "bars">;

export interface ColumnDirection {
  alpha: number;
  /** False for a sway column that was given a factor under 1; `alpha` is then 1. */
  alphaIsPossible: boolean;
  /** As given, or because its factor is over 1. */
  sways: boolean;
  l0: number;
  slenderness: number;
  /** With the minimum eccentricity; absent unless the column is in compression. */
  eccentricity?: Eccentricity;
  /** The design moment with the minimum eccentricity in this direction, and with it in the other. */
  M_leading: number;
  M_accompanying: number;
}

export interface ColumnCheck extends Cage {
  column: Column;
  x: ColumnDirection;
  y: ColumnDirection;
  section: Section;
  surface: Surface;
  /** The design loads of the two turns. */
  loads: Load[];
  As: number;
  As_min: number;
  As_max: number;
  N_rd: number;
  /** The two turns of the minimum eccentricity and the one that governs; absent when the column buckles. */
  strength?: { ratio_x: number; ratio_y: number; ratio: number; Mx: number; My: number };
  /** Whether e_min is under the code's. */
  reduced: boolean;
  limits: SizeLimits;
  /** Bent, under less than a tenth of fck·Ac. */
  isBeamLike: boolean;
  coverIsKnown: boolean;
  /** Whether the code asks for closer ties beside floors and laps. */
  hasEndZones: boolean;
  /** Each rule of detailing as a ratio, which holds up to 1. */
  ratios: Record<"side" | "bar" | "clear" | "spacing" | "tieCover" | "barCover" | "horizontal", number>;
}

export function checkColumn(design: Design, column: Column): ColumnCheck {
  const { code, materials } = design;
  const { N, b, h, bars } = column;
  const { layout, barCover, ties, crossTies, shear } = cageOf(design, column, bars);
  const section = { rings: [rectangle(b, h)], bars: layout.bars };
  const surface = new Surface(section, code.section.law(materials, "column"));
  const x = direction(design, column, section, "x");
  const y = direction(design, column, section, "y");

  let strength: ColumnCheck["strength"];
  const inX = { N, Mx: x.M_leading, My: y.M_accompanying };
  const inY = { N, Mx: x.M_accompanying, My: y.M_leading };
  if (Number.isFinite(x.M_leading + y.M_leading)) {
    const ratio_x = surface.check(inX).ratio;
    const ratio_y = inX.Mx === inY.Mx && inX.My === inY.My ? ratio_x : surface.check(inY).ratio;
    const { Mx, My } = ratio_x >= ratio_y ? inX : inY;
    strength = { ratio_x, ratio_y, ratio: Math.max(ratio_x, ratio_y), Mx, My };
  }

  const [thinnest, thickest] = [smallest(bars), layout.bars[0].diameter];
  const limits = rectangleLimits(design, b, h, thinnest);
  const { As_min, As_max } = steelLimits(design, b * h, N, limits.isWall);
  return {
    column,
    x,
    y,
    layout,
    barCover,
    ties,
    crossTies,
    shear,
    section,
    surface,
    loads: [inX, inY],
    As: steelArea(section),
    As_min,
    As_max,
    N_rd: surface.N_rd,
    strength,
    reduced: (column.e_min ?? Infinity) < code.slenderness.minimumEccentricity(Math.max(b, h)),
    limits,
    isBeamLike: N >= 0 && N < 0.1 * materials.fck * b * h && hasTension(column),
    hasEndZones: !limits.isWall && !!code.detailing.column.closerTiesClause,
    coverIsKnown: isCoverKnown(design, column),
    ratios: {
      side: limits.side / Math.min(b, h),
      bar: limits.bar / thinnest,
      clear: code.detailing.clearSpacing(thickest, AGGREGATE, "column") / layout.clear,
      spacing: layout.spacing / limits.spacing,
      tieCover: coverOf(design, "tie", ties.ties.diameter, column) / column.cover,
      barCover: coverOf(design, "bar", thickest, column) / barCover,
      horizontal: limits.isWall
        ? ties.ties.spacing / horizontalSpacing(design, Math.min(b, h), ties.ties, steelArea(section) / (b * h))
        : 0,
    },
  };
}

/** The greater of bending and shear; infinite when the column buckles. Where N crushes it or its struts, that of bending. */
export const governingRatio = ({ strength, shear, column, N_rd }: ColumnCheck): number =>
  Math.max(strength?.ratio ?? Infinity, column.N > N_rd || shear.ratio === Infinity ? 0 : shear.ratio);

export const BUCKLING_LENGTH = mechanics("α·L");

/** The bars' area, and its radius of gyration about the axis of a moment. */
function steelAbout(section: Section, moment: "x" | "y"): { As: number; i: number } {
  const As = steelArea(section);
  let I = 0;
  for (const { area, x, y } of section.bars) I += area * (moment === "x" ? y * y : x * x);
  return { As, i: Math.sqrt(I / As) };
}

/** In its lines h is the side that the moment bends. They use M1, M2, ψ_A, ψ_B and α0. */
export function direction(
  design: Design,
  column: Column,
  section: Section,
  moment: "x" | "y",
  w?: Working,
): ColumnDirection {
  const { N, e_min, beta, beta_d, creep, waive } = column;
  const ends = moment === "x" ? column.x : column.y;
  const [h, b] = moment === "x" ? [column.h, column.b] : [column.b, column.h];
  const rules = design.code.slenderness;
  const psi = [ends.psi_top, ends.psi_bottom] as const;
  const given = ends.alpha ?? rules.bucklingFactor?.(psi, !!ends.sway, w) ?? bucklingFactor(...psi, !!ends.sway);
  // Even between two pins, a braced column buckles over no more than its length.
  const sways = !!ends.sway || given > 1;
  // Even between two fixed ends, a column that sways buckles over its whole length.
  const alphaIsPossible = !ends.sway || given >= 1;
  const alpha = alphaIsPossible ? given : 1;
  const l0 = alpha * column.L;
  const slenderness = slendernessOf(l0, h);
  if (w) {
    const { clause } = rules.sources.alpha;
    if (ends.alpha !== undefined)
      w.line(SLENDERNESS.alpha, cited(clause, alphaIsPossible ? "α0" : "max(α0; 1)"), alpha);
    else if (!rules.bucklingFactor) writeBucklingFactor(w, clause, psi, !!ends.sway);
    w.line(SLENDERNESS.l0, BUCKLING_LENGTH, l0);
    writeSlenderness(w, { l0, h });
  }
  if (N <= 0) {
    const M = largestMoment(ends);
    w?.line(SLENDERNESS.M_tot, mechanics("max(abs(M1); abs(M2))"), M);
    return { alpha, alphaIsPossible, sways, l0, slenderness, M_leading: M, M_accompanying: M };
  }
  const axis = {
    N,
    M1: ends.M_top,
    M2: ends.M_bottom,
    h,
    b,
    l0,
    sway: sways,
    e_min,
    beta,
    beta_d,
    creep,
    length: column.L,
    steel: steelAbout(section, moment),
    waive,
    isPerfect: false,
  };
  const eccentricity = totalEccentricity(design, axis, w);
  const M_leading = N * eccentricity.e_tot;
  w?.line(SLENDERNESS.M_tot, designMoment(design.code), M_leading);
  const accompanying = w?.at(WITHOUT_MINIMUM).once();
  // Without its imperfection, any trace of double curvature would make the column short.
  const mayWaive = waive && (eccentricity.short || !rules.hasImperfection);
  const perfect = Object.assign(axis, { e_min: 0, isPerfect: true, waive: mayWaive });
  const M_accompanying = N * totalEccentricity(design, perfect, accompanying).e_tot;
  accompanying?.line(SLENDERNESS.M_tot, designMoment(design.code), M_accompanying);
  return {
    alpha,
    alphaIsPossible,
    sways,
    l0,
    slenderness,
    eccentricity,
    M_leading,
    M_accompanying,
  };
}
