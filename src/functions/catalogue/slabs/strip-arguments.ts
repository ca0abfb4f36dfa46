// The arguments of RC.STRIP, and the span of the core that they describe.
import type { Design } from "../../../core/codes/code";
import { atMost } from "../../../core/numeric";
import { CREEP, DEFLECTION, STAGES } from "../../../core/slabs/deflection-terms";
import type { Triple } from "../../../core/slabs/direct-method";
import type { StripSpan } from "../../../core/slabs/strip";
import { PROGRAM_DEFLECTIONS, PROGRAM_MOMENTS, STRIP, STRIP_STEEL } from "../../../core/slabs/strip-terms";
import { SLAB } from "../../../core/slabs/terms";
import { unitWeight, waffleWeight } from "../../../core/slabs/waffle";
import { directMethod, mechanics } from "../../../core/working/citation";
import type { Working } from "../../../core/working/working";
import type { Read } from "../../define";
import { choice, flag } from "../../parameters/choice";
import { called, named, type Parameter } from "../../parameters/parameter";
import { orNone, quantity, wholeNumber } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { ribSpacing, ribWidth, ribsOf, topping } from "./waffle";
import { notionalSize } from "../../../core/slabs/strip-sections";

const SIDES = [
  ["left", "izquierda"],
  ["midspan", "centro"],
  ["right", "derecha"],
];

function programMoment(stage: number, side: number): Parameter<number> {
  const [en, es] = SIDES[side];
  return named(
    PROGRAM_MOMENTS[stage - 1][side],
    quantity(
      R.MOMENT,
      `Program's moment up to stage ${stage}, ${en}`,
      `Momento del programa hasta la etapa ${stage}, ${es}`,
    ),
  );
}

const programDeflection = (stage: number): Parameter<number> =>
  named(
    PROGRAM_DEFLECTIONS[stage - 1],
    quantity(R.DEFLECTION, `Program's deflection up to stage ${stage}`, `Flecha del programa hasta la etapa ${stage}`),
  );

export const required = {
  ln: common.clearSpan,
  l2: common.panelWidth,
  span: common.spanPlace,
  h: common.depth,
  d: common.effectiveDepth,
  As_left: named(
    STRIP_STEEL.column[0],
    orNone(
      quantity(R.STEEL_OR_NONE, "Column strip: top steel, left", "Banda de pilares: armadura superior, izquierda"),
    ),
  ),
  As_mid: named(
    STRIP_STEEL.column[1],
    quantity(R.STEEL, "Column strip: bottom steel", "Banda de pilares: armadura inferior"),
  ),
  As_right: named(
    STRIP_STEEL.column[2],
    orNone(quantity(R.STEEL_OR_NONE, "Column strip: top steel, right", "Banda de pilares: armadura superior, derecha")),
  ),
  dead: named(
    SLAB.g,
    orNone(quantity(R.AREA_LOAD, "Dead load besides the self-weight", "Carga muerta, sin el peso propio")),
  ),
  live: named(SLAB.q, orNone(quantity(R.AREA_LOAD, "Live load", "Sobrecarga"))),
};

export const options = {
  L: named(
    STRIP.L,
    quantity(R.SPAN, "Span between column axes; ln by default", "Luz entre ejes de pilares; ln por defecto"),
  ),
  b: named(
    STRIP.b,
    quantity(
      R.SIDE,
      "Width of the column strip; half the shorter of L and l2 by default",
      "Ancho de la banda de pilares; por defecto la mitad de la menor de L y l2",
    ),
  ),
  hf: topping,
  rib: ribWidth,
  spacing: ribSpacing,
  ribs: named(
    STRIP.ribs,
    wholeNumber(
      1,
      200,
      "Ribs in the column strip; by default the whole spacings in b",
      "Nervios en la banda de pilares; por defecto los interejes enteros de b",
    ),
  ),
  solid: called(
    "",
    "Solid ends",
    "Extremos macizados",
    choice(
      {
        none: ["none", "ninguno"],
        left: ["left", "izquierda", "izquierdo"],
        right: ["right", "derecha", "derecho"],
        both: ["both", "ambos"],
      },
      "Ends where a drop panel makes the column strip solid; none by default",
      "Extremos donde un ábaco maciza la banda de pilares; ninguno por defecto",
    ),
  ),
  edge_beam: common.edgeBeam,
  self_weight: named(
    SLAB.g_self,
    quantity(R.AREA_LOAD, "Self-weight; from the geometry by default", "Peso propio; por defecto el de la geometría"),
  ),
  live_share: named(
    STRIP.liveShare,
    quantity(
      R.SHARE,
      "Share of the live load applied for deflection; all by default",
      "Fracción de la sobrecarga aplicada para la flecha; toda por defecto",
    ),
  ),
  sustained: named(
    CREEP.sustained,
    quantity(
      R.SHARE,
      "Share of that which stays on; all by default",
      "Fracción de esta que permanece; toda por defecto",
    ),
  ),
  share: named(
    STRIP.share,
    quantity(
      R.range("ratio", 0.7, 1),
      "Column strip's share of the load; by default that of its moments",
      "Fracción de carga de la banda de pilares; por defecto la de sus momentos",
    ),
  ),
  t_strike: named(
    CREEP.ages[0],
    quantity(R.AGE, "Age at striking; 0.5 by default", "Edad al descimbrar; 0,5 por defecto"),
  ),
  t_dead: named(
    CREEP.ages[1],
    quantity(R.AGE, "Age when the dead load comes; 2 by default", "Edad al aplicar la carga muerta; 2 por defecto"),
  ),
  t_live: named(
    CREEP.ages[2],
    quantity(R.AGE, "Age when the live load comes; 6 by default", "Edad al aplicar la sobrecarga; 6 por defecto"),
  ),
  t_partitions: named(
    CREEP.t_partitions,
    quantity(
      R.AGE,
      "Age from which deflection is active; t_strike by default",
      "Edad desde la que la flecha es activa; t_strike por defecto",
    ),
  ),
  rho2: common.compressionRatio,
  partitions: common.partitions,
  Am_left: named(
    STRIP_STEEL.middle[0],
    quantity(R.STEEL, "Middle strip: top steel, left", "Banda central: armadura superior, izquierda"),
  ),
  Am_mid: named(
    STRIP_STEEL.middle[1],
    quantity(R.STEEL, "Middle strip: bottom steel", "Banda central: armadura inferior"),
  ),
  Am_right: named(
    STRIP_STEEL.middle[2],
    quantity(R.STEEL, "Middle strip: top steel, right", "Banda central: armadura superior, derecha"),
  ),
  cross_column: named(
    STRIP.crossColumn,
    quantity(
      R.DEFLECTION,
      "Active deflection of the column strips across; estimated by default",
      "Flecha activa de las bandas de pilares transversales; por defecto se estima",
    ),
  ),
  cross_middle: named(
    STRIP.crossMiddle,
    quantity(
      R.DEFLECTION,
      "Active deflection of the middle strip across; estimated by default",
      "Flecha activa de la banda central transversal; por defecto se estima",
    ),
  ),
  M1_left: programMoment(1, 0),
  M1_mid: programMoment(1, 1),
  M1_right: programMoment(1, 2),
  M2_left: programMoment(2, 0),
  M2_mid: programMoment(2, 1),
  M2_right: programMoment(2, 2),
  M3_left: programMoment(3, 0),
  M3_mid: programMoment(3, 1),
  M3_right: programMoment(3, 2),
  f1: programDeflection(1),
  f2: programDeflection(2),
  f3: programDeflection(3),
  transformed: called(
    "",
    "Transformed section",
    "Sección homogeneizada",
    flag(
      "Whether the bars count in the uncracked section; the codes take the gross one, and ACI-318-19 and CIRSOC-201-25 no other",
      "Si las barras cuentan en la sección no fisurada; las normas toman la bruta, y ACI-318-19 y CIRSOC-201-25 solo esa",
    ),
  ),
  drop: named(
    STRIP.drop,
    quantity(
      R.SPAN,
      "From a column's axis to the end of its drop panel; L/6 by default",
      "Del eje del pilar al borde de su ábaco; L/6 por defecto",
    ),
  ),
  Asw: named(
    STRIP.Asw,
    quantity(R.STEEL_PER_METRE, "Stirrups in each rib, all legs", "Estribos de cada nervio, todas las ramas"),
  ),
};

export type StripArguments = Read<typeof required> & Partial<Read<typeof options>>;

const STAGE_NUMBERS = [1, 2, 3] as const;

/** A program's results count only when every stage has one: a missing stage would read as the load coming off. */
function requireEveryStage(
  args: StripArguments,
  names: readonly (keyof StripArguments)[],
  others: readonly (keyof StripArguments)[] = [],
): boolean {
  const given = [...names, ...others].find((name) => args[name] !== undefined);
  if (given) for (const name of names) common.requireWith(name, args[name], given);
  return given !== undefined;
}

export function programDeflections(args: StripArguments): Triple | undefined {
  if (!requireEveryStage(args, ["f1", "f2", "f3"])) return undefined;
  return [Math.abs(args.f1 ?? 0), Math.abs(args.f2 ?? 0), Math.abs(args.f3 ?? 0)];
}

function programMoments(args: StripArguments): Triple[] | undefined {
  const ends = STAGE_NUMBERS.flatMap((stage) => [`M${stage}_left`, `M${stage}_right`] as const);
  if (!requireEveryStage(args, ["M1_mid", "M2_mid", "M3_mid"], ends)) return undefined;
  return STAGE_NUMBERS.map((stage) => {
    const [left, mid, right] = (["left", "mid", "right"] as const).map((place) =>
      Math.abs(args[`M${stage}_${place}`] ?? 0),
    );
    return [left, mid, right];
  });
}

function waffleOf({ h, hf, rib, spacing }: StripArguments): StripSpan["waffle"] {
  if (hf === undefined && rib === undefined && spacing === undefined) return undefined;
  const given = hf !== undefined ? "hf" : rib !== undefined ? "rib" : "spacing";
  common.requireWith("hf", hf, given);
  common.requireWith("rib", rib, given);
  common.requireWith("spacing", spacing, given);
  return ribsOf({ h, hf, rib, spacing });
}

export const STAGE_LOADS = ["g0", "g0 + g", "g0 + g + α_q·q"].map(mechanics);

/** The load on the slab up to each stage. */
function stageLoads(args: StripArguments, design: Design, waffle: StripSpan["waffle"], w?: Working): Triple {
  const { h, dead, live, live_share = 1, self_weight } = args;
  const weight = self_weight ?? (waffle ? waffleWeight(design, waffle, 0, w).weight : unitWeight(design, w) * h);
  const loads: Triple = [weight, weight + dead, weight + dead + live_share * live];
  if (w) {
    if (self_weight === undefined && !waffle) w.line(SLAB.g_self, mechanics("γ·h"), weight);
    w.given(STRIP.liveShare, live_share);
    loads.forEach((load, i) => w.at(STAGES[i]).line(DEFLECTION.p, STAGE_LOADS[i], load));
  }
  return loads;
}

export function spanOf(args: StripArguments, design: Design, w?: Working): StripSpan {
  const { ln, l2, h, d, L = ln, b = Math.min(L, l2) / 2, solid = "none", Am_left, Am_mid, Am_right } = args;
  const {
    t_strike = 0.5,
    t_dead = Math.max(2, t_strike),
    t_live = Math.max(6, t_dead),
    t_partitions = t_strike,
  } = args;
  common.requireLess("d", d, "h", h);
  common.requireLess("b", b, "l2", l2);
  common.requireThat(atMost(ln, L), "L", "must be at least {ln}", "debe ser al menos {ln}");
  common.requireThat(
    t_strike <= t_dead,
    "t_dead",
    "must not come before the striking",
    "no puede ser anterior al descimbrado",
  );
  common.requireThat(
    t_dead <= t_live,
    "t_live",
    "must not come before the dead load",
    "no puede ser anterior a la carga muerta",
  );
  for (const name of ["As_left", "As_mid", "As_right", "Am_left", "Am_mid", "Am_right"] as const)
    common.requireSteelWithin(name, args[name] ?? 0, b * h);
  requireEveryStage(args, ["Am_mid"], ["Am_left", "Am_right", "cross_column", "cross_middle"]);

  const waffle = waffleOf(args);
  if (args.Asw !== undefined) common.requireWith("rib", waffle?.rib, "Asw");
  common.requireThat(
    (args.drop ?? 0) < L / 2,
    "drop",
    "must be less than half the span",
    "debe ser menor que media luz",
  );
  if (w) {
    if (args.L === undefined) w.line(STRIP.L, mechanics("ln"), L);
    if (args.b === undefined) w.line(STRIP.b, directMethod("min(L; l2)/2"), b);
    [Am_left, Am_mid, Am_right].forEach((As, i) => w.ifUsed().given(STRIP_STEEL.middle[i], As ?? 0));
  }
  return {
    ln,
    l2,
    place: args.span,
    edgeBeam: args.edge_beam ?? false,
    h,
    d,
    waffle,
    b,
    ribs: args.ribs,
    solidEnds: [solid === "left" || solid === "both", solid === "right" || solid === "both"],
    As: [args.As_left, args.As_mid, args.As_right],
    As_middle: Am_mid === undefined ? undefined : [Am_left ?? 0, Am_mid, Am_right ?? 0],
    loads: stageLoads(args, design, waffle, w),
    share: args.share,
    transformed: args.transformed,
    programMoments: programMoments(args),
    history: {
      ages: [t_strike, t_dead, t_live],
      sustained: args.sustained ?? 1,
      t_partitions,
      rho2: args.rho2 ?? 0,
      h0: notionalSize(h, waffle, w),
    },
  };
}
