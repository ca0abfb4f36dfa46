import type { Bars } from "../../../core/bars/bars";
import { columnQuantities } from "../../../core/bars/quantities";
import { inStock } from "../../../core/bars/stock";
import { BAR, TIE } from "../../../core/bars/terms";
import { BAR_COVER, writeCage } from "../../../core/columns/cage-lines";
import {
  BUCKLING_LENGTH,
  checkColumn,
  governingRatio,
  type ColumnCheck,
  type ColumnDirection,
} from "../../../core/columns/column";
import { GOVERNING, writeCase } from "../../../core/columns/column-lines";
import { COLUMN_DIAMETERS, designColumn } from "../../../core/columns/design";
import { tiedSection } from "../../../core/columns/drawing";
import { DESIGN_SHEAR, TIES_PLACED } from "../../../core/columns/shear-lines";
import { ALONG, COLUMN, COLUMN_RATIO, FOR_MOMENT, SLENDERNESS } from "../../../core/columns/terms";
import { leansOnCrossTies, shearOfEnds, type ColumnShear } from "../../../core/columns/ties";
import { Refusal } from "../../../core/refusal";
import { drawingOf } from "../../../core/sections/drawing";
import { WEB } from "../../../core/sections/shear-terms";
import { SURFACE } from "../../../core/sections/surface-terms";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, mechanics } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { leftOut, loadIsGiven, notChecked, type Check } from "../../checks";
import { atEach, define, step, type Value } from "../../define";
import { flag } from "../../parameters/choice";
import { countedBars } from "../../parameters/designation";
import { called } from "../../parameters/parameter";
import { orForgotten } from "../../parameters/quantity";
import { TIES } from "../bars/ties";
import * as common from "../parts/arguments";
import { quantityResults } from "../parts/quantities";
import { COLUMN_SECTION, DRAWING, DRAWING_ROWS, ON_THE_RAY } from "../sections/interaction";
import { SHEAR } from "../sections/shear";
import {
  COLUMN_ARGUMENTS,
  COLUMN_STEPS,
  END_MOMENTS,
  EXPOSURE,
  FRAME_OPTIONS,
  LEGS,
  SHEARS,
  caseOf,
} from "./arguments";
import { COLUMN_CHECKS, SWAY_ASSUMED, swayIsAssumed } from "./rules";
import * as slender from "./slenderness";

const { SLENDER, unlessBuckled } = slender;

const given = countedBars(
  'Longitudinal bars, such as "8Ø16"; designed if left empty',
  'Barras longitudinales, como "8Ø16"; se dimensionan si se deja vacío',
);
const barsOrDesign: typeof given = {
  ...given,
  term: BAR.bars,
  whenBlank: [],
  printed: (bars) => ({ bars: (bars as Bars).length ? [bars as Bars] : [] }),
  read: (cell, context) => (cell === 0 ? [] : given.read(cell, context)),
};

const ofStrength = ({ strength }: ColumnCheck, key: keyof NonNullable<ColumnCheck["strength"]>): Value =>
  strength?.[key] ?? new Refusal("unstable");

/** Analysis programs round their forces, and some give the moments at the faces of the joints. */
const NOTABLY_LESS = 0.95;

const shearWasRaised = ({ column: { x, y, L } }: ColumnCheck): boolean =>
  [x, y].some((ends) => ends.V !== undefined && Math.abs(ends.V) < NOTABLY_LESS * shearOfEnds(ends, L));

type Checked = ColumnCheck & { designed: boolean; hasN: boolean; hasTies: boolean };

const CHECKS: readonly Check<Checked>[] = [
  loadIsGiven("N", (r) => r.hasN),
  ...COLUMN_CHECKS,
  leftOut<Checked>(
    text("Ties placed", "Estribos dispuestos"),
    (c) => c.detailing.sources.tie_spacing.clause,
    notChecked("RC chose those shown: give ties", "RC eligió los indicados: indique ties"),
    (r) => !r.hasTies && !r.designed,
  ),
];

export const column = define({
  name: "COLUMN",
  group: "members",
  summary: text(
    "Whole check of a rectangular column: slenderness, biaxial bending, shear, steel and ties",
    "Comprobación completa de un pilar rectangular: esbeltez, flexión esviada, cortante, armadura y estribos",
  ),
  remarks: text(
    'Mx bends the side h and My the side b; end moments of one sign mean single curvature. Second-order moments act both ways at once, with the minimum eccentricity in each direction in turn. The shear is at least what the end moments need, and counts on the cross-ties given in the results. A bare 0 for N does not pass: type "0 kN".',
    'Mx flecta el lado h y My el lado b; momentos extremos del mismo signo indican curvatura simple. Los momentos de segundo orden actúan a la vez en ambas direcciones, con la excentricidad mínima en cada una por turno. El cortante es al menos el que exigen los momentos extremos, y cuenta con los ganchos de los resultados. Un 0 sin unidad en N no cumple: escriba "0 kN".',
  ),
  required: {
    N: orForgotten(common.axialForce),
    b: common.sideX,
    h: common.sideY,
    L: COLUMN_ARGUMENTS.L,
    bars: barsOrDesign,
    cover: COLUMN_ARGUMENTS.cover,
  },
  options: {
    ...END_MOMENTS,
    ...FRAME_OPTIONS,
    design: called(
      "",
      "Design the bars",
      "Dimensionar las barras",
      flag("Design the bars, whatever is given for them", "Dimensionar las barras, sin atender a las dadas"),
    ),
    ...SHEARS,
    ...LEGS,
    ...EXPOSURE,
    creep: slender.creepRatio,
  },
  compute(args, basis, w): Checked {
    const loads = caseOf(args, args.N ?? 0, args);
    const designed = !!args.design || !args.bars.length;
    const check = designed
      ? designColumn(basis, [loads], inStock(basis, COLUMN_DIAMETERS)).check
      : checkColumn(basis, Object.assign(loads, { bars: args.bars }));
    if (w) {
      if (designed) w.found(BAR.bars, GIVEN_OR_CHOSEN, { bars: [check.column.bars] });
      if (!args.ties) w.found(TIE.ties, GIVEN_OR_CHOSEN, { bars: [[check.ties.ties]] });
      writeCage(w, basis, check);
      writeCase(w, basis, check);
      columnQuantities(check, w);
    }
    return Object.assign(check, { designed, hasN: args.N !== undefined, hasTies: args.ties !== undefined });
  },
  headline: "ratio",
  results: {
    ...atEach<Checked, ColumnDirection>(
      { x: [FOR_MOMENT.x, (r) => r.x], y: [FOR_MOMENT.y, (r) => r.y] },
      {
        alpha: [step(SLENDERNESS.alpha, (c) => c.slenderness.sources.alpha), (axis) => axis.alpha],
        l0: [step(SLENDERNESS.l0, BUCKLING_LENGTH), (axis) => axis.l0],
        slenderness: [SLENDER.slenderness, (axis) => axis.slenderness],
        lambda_lim: [SLENDER.lambda_lim, (axis) => axis.eccentricity?.lambda_lim],
        e_min: [SLENDER.e_min, (axis) => axis.eccentricity?.e_min],
        e_e: [SLENDER.e_e, (axis) => axis.eccentricity?.e_e],
        e_a: [SLENDER.e_a, ({ eccentricity }) => eccentricity && unlessBuckled(eccentricity.e_a)],
        e_tot: [SLENDER.e_tot, ({ eccentricity }) => eccentricity && unlessBuckled(eccentricity.e_tot)],
        M_tot: [SLENDER.M_tot, (axis) => unlessBuckled(axis.M_leading)],
      },
    ),
    bars: [step(BAR.bars, GIVEN_OR_CHOSEN), (r) => ({ bars: [r.column.bars] })],
    As: [COLUMN_SECTION.As, (r) => r.As],
    As_min: [COLUMN_SECTION.As_min, (r) => r.As_min],
    As_max: [COLUMN_SECTION.As_max, (r) => r.As_max],
    bars_x: [COLUMN_STEPS.bars_x, (r) => r.layout.alongX],
    bars_y: [COLUMN_STEPS.bars_y, (r) => r.layout.alongY],
    crossties_x: [COLUMN_STEPS.crossties_x, (r) => r.crossTies[0]],
    crossties_y: [COLUMN_STEPS.crossties_y, (r) => r.crossTies[1]],
    bar_cover: [step(COLUMN.barCover, BAR_COVER), (r) => r.barCover],
    tie_diameter_min: [TIES.diameter_min, (r) => r.ties.diameter_min],
    tie_spacing_max: [TIES.s_max, (r) => r.ties.s_max],
    ties: [TIES.ties, (r) => ({ bars: [[r.ties.ties]] })],
    N_rd: [COLUMN_SECTION.N_rd, (r) => r.N_rd],
    ratio_x: [step(COLUMN_RATIO.x, ON_THE_RAY), (r) => ofStrength(r, "ratio_x")],
    ratio_y: [step(COLUMN_RATIO.y, ON_THE_RAY), (r) => ofStrength(r, "ratio_y")],
    N_d: [step(SECTION.N, mechanics("N")), (r) => r.column.N],
    Mx_d: [step(SURFACE.Mx, mechanics("N_Ed·e_tot")), (r) => ofStrength(r, "Mx")],
    My_d: [step(SURFACE.My, mechanics("N_Ed·e_tot")), (r) => ofStrength(r, "My")],
    ...atEach<Checked, ColumnShear>(
      { x: [ALONG.x, (r) => r.shear.x], y: [ALONG.y, (r) => r.shear.y] },
      {
        V: [step(SECTION.V, DESIGN_SHEAR), (web) => web.V],
        V_max: [{ ...SHEAR.V_max, source: (c) => c.detailing.column.sources.V_max }, (web) => web.need.V_max],
        V_c: [{ ...SHEAR.V_c, source: (c) => c.detailing.column.sources.V_c }, (web) => web.need.V_c],
        Asw: [step(WEB.Asw_placed, TIES_PLACED), (web) => web.Asw],
        V_rd: [step(WEB.V_rd, (c) => c.shear.sources.V_rd), (web) => web.V_rd],
      },
    ),
    ratio_V: [COLUMN_STEPS.ratio_V, (r) => r.shear.ratio],
    ratio: [step(GOVERNING_RATIO, GOVERNING), (r) => (r.strength ? governingRatio(r) : new Refusal("unstable"))],
    ...quantityResults("L·(As + At·l_t/s)", (r: Checked) => columnQuantities(r)),
    drawing: [DRAWING, (r) => drawingOf(tiedSection(r), DRAWING_ROWS)],
  },
  checks: CHECKS,
  notes: [
    [text("the bars are designed by RC", "las barras las dimensiona RC"), (r) => r.designed],
    [
      text("the ties are chosen by RC to carry the shear", "los estribos los elige RC para resistir el cortante"),
      (r) => !r.hasTies && (r.shear.x.needsTies || r.shear.y.needsTies),
    ],
    [
      text("the shear needs the cross-ties shown", "el cortante necesita los ganchos indicados"),
      (r) => leansOnCrossTies(r, r.column),
    ],
    [SWAY_ASSUMED, swayIsAssumed],
    [slender.MINIMUM_OFF, (r) => r.reduced],
    [
      text(
        "the shear given is raised to what the end moments need",
        "el cortante dado se eleva al que exigen los momentos extremos",
      ),
      shearWasRaised,
    ],
  ],
  example: { N: 900, b: 30, h: 40, L: 3, bars: "8Ø16", cover: 3, Mx_top: 60, Mx_bottom: -30, My_top: 20 },
});
