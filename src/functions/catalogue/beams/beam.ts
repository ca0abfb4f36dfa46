import type { Bars } from "../../../core/bars/bars";
import { beamQuantities } from "../../../core/bars/quantities";
import { optionsFor } from "../../../core/beams/bars";
import { checkBeam } from "../../../core/beams/beam";
import { builtSection } from "../../../core/beams/drawing";
import type { SectionCheck } from "../../../core/beams/section";
import { atMost } from "../../../core/numeric";
import { Refusal } from "../../../core/refusal";
import { drawingOf } from "../../../core/sections/drawing";
import type { StirrupCheck } from "../../../core/sections/stirrups";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, comparison, mechanics } from "../../../core/working/citation";
import type { Basis } from "../../basis";
import { atEach, define, step, type Step, type Value } from "../../define";
import { withLegs } from "../../parameters/designation";
import * as common from "../parts/arguments";
import { quantityResults } from "../parts/quantities";
import { worst } from "../parts/ratios";
import { BENDING, HOLD_THE_BARS, ofSteel } from "../sections/bending";
import { CRACK } from "../sections/cracking";
import { DRAWING, DRAWING_ROWS } from "../sections/interaction";
import { SHEAR } from "../sections/shear";
import { DEFLECTION_STEPS, deflectionRatio, totalLimitSource } from "../slabs/deflection-checks";
import { BEAM_OPTIONS, BEAM_REQUIRED, beamOf, type BeamArguments } from "./arguments";
import { BEAM_CHECKS, LEFT, MID, REVERSED, RIGHT, calculated, staticsRatio, type CheckedBeam } from "./checks";

export const checkedBeam = (args: BeamArguments, basis: Basis): CheckedBeam =>
  Object.assign(checkBeam(basis, beamOf(args)), { basis, args });

/** The service stresses show only when they fail, so that the ratio of a sound section is that of its cracks. */
function crackRatio({ crack, spacingRatio }: SectionCheck): number | undefined {
  if (!crack) return spacingRatio;
  const stress = Math.max(crack.sigma_c / crack.sigma_c_max, crack.cracks ? crack.sigma_s / crack.sigma_s_max : 0);
  return Math.max(crack.w_k / crack.w_max, atMost(stress, 1) ? 0 : stress);
}

const bending = (r: CheckedBeam): number | undefined =>
  worst(...r.placed.map(({ ratio }) => ratio), ...r.tensionAtEnds);
const shear = (r: CheckedBeam): number | undefined => worst(...r.ends.map(({ ratio }) => ratio), staticsRatio(r));
const cracks = (r: CheckedBeam): number | undefined => worst(...r.placed.map(crackRatio));
const depth = (r: CheckedBeam): number | undefined => r.h_min && r.h_min / r.shape.h;

function deflection(r: CheckedBeam): number | undefined {
  const found = calculated(r);
  return found ? deflectionRatio(found) : depth(r);
}

const MOST_OPTIONS = 3;

function barOptions({ need: { steel }, As_min, section }: SectionCheck, { basis }: CheckedBeam): Value {
  if (steel instanceof Refusal) return steel;
  return {
    bars: optionsFor(basis, section.body, Math.max(steel.As, As_min))
      .slice(0, MOST_OPTIONS)
      .map(({ bars }) => bars),
  };
}

/** Stirrups say how many legs they have, unless that is two or the number given. */
const stirrupsOf = ({ stirrups, legs }: StirrupCheck, { args }: CheckedBeam): Value =>
  legs === (args.legs ?? 2) ? { bars: [[stirrups]] } : withLegs(stirrups, legs);

/** The heavier of a section's compression bars and those of its reversed moment. */
function otherFace({ sections, reversed }: CheckedBeam, i: number): Bars | undefined {
  const [at, turned] = [sections[i], reversed[i]];
  return turned && turned.As > (at?.As2 ?? 0) ? turned.bars : at?.compression;
}

type OfSection = readonly [Step, (at: SectionCheck) => Value];

const MD: OfSection = [
  step(
    "moment",
    "Design moment taken",
    "Momento de cálculo adoptado",
    mechanics("(1 − δ)·M; M_mid + δ·(M_left + M_right)/2; N > 0: + N·e_a"),
  ),
  (at) => at.M,
];
const AS_CALC: OfSection = [BENDING.As_calc, (at) => ofSteel(at.need, (steel) => steel.As)];
const AS_MIN: OfSection = [BENDING.As_min, (at) => at.As_min];
const BARS: OfSection = [
  step("text", "Tension bars", "Barras de tracción", GIVEN_OR_CHOSEN),
  (at) => ({ bars: [at.bars] }),
];
const AS: OfSection = [
  step("area", "Tension steel placed", "Armadura de tracción dispuesta", mechanics("Σ n·π·Ø²/4")),
  (at) => at.As,
];
const M_RD: OfSection = [BENDING.M_rd, (at) => at.resistance.M_rd];
const RATIO_M: OfSection = [
  step("ratio", "Bending ratio", "Ratio de flexión", comparison("Md/M_rd ≤ 1")),
  (at) => at.ratio,
];

export const beam = define({
  name: "BEAM",
  group: "members",
  summary: text(
    "Whole check of one span of a beam: bending, shear, cracking, deflection and detailing",
    "Comprobación completa de un vano de viga: flexión, cortante, fisuración, flecha y armado",
  ),
  remarks: text(
    "Bars and stirrups that are given are checked, and those left out are chosen. Signs are ignored: the end moments hog, the span moment sags, and a reversal goes in M_left_pos, M_mid_neg or M_right_pos. The bottom bars are taken as anchored in the supports. An empty shear or span moment is that of a uniform load. Where span over depth is not met, the service moments give the deflection. A cantilever's moment is never redistributed; nor should the one that balances it be.",
    "Las barras y estribos dados se comprueban, y los omitidos se eligen. Los signos se ignoran: los momentos extremos son negativos, el del vano positivo, y una inversión va en M_left_pos, M_mid_neg o M_right_pos. Las barras inferiores se suponen ancladas en los apoyos. Un cortante o un momento de vano vacío es el de una carga uniforme. Si no se cumple la relación luz/canto, los momentos de servicio dan la flecha. El momento de un voladizo nunca se redistribuye; tampoco debe hacerlo el que lo equilibra.",
  ),
  required: BEAM_REQUIRED,
  options: BEAM_OPTIONS,
  compute: checkedBeam,
  headline: "ratio",
  results: {
    L_design: [
      step("span", "Design span", "Luz de cálculo", mechanics("L + min((a_left + a_right)/2, h)")),
      (r) => r.L_design,
    ],
    b_eff: [
      step("size", "Effective width of the flange", "Ancho eficaz del ala", (c) => c.beam.sources.flange),
      (r) => r.shape.bf,
    ],
    ...atEach<CheckedBeam, SectionCheck>(
      { left: [LEFT, (r) => r.sections[0]], mid: [MID, (r) => r.sections[1]], right: [RIGHT, (r) => r.sections[2]] },
      {
        Md: MD,
        d: [step("size", "Effective depth", "Canto útil", mechanics("h − c − Øt − y_bars")), (at) => at.d],
        As_calc: AS_CALC,
        As_min: AS_MIN,
        As2: [BENDING.As2, (at) => ofSteel(at.need, (steel) => steel.As2)],
        options: [
          step("text", "Bars that would fit", "Barras que cabrían", (c) => c.detailing.sources.clear),
          barOptions,
        ],
        bars: BARS,
        compression: [
          step("text", "Compression bars", "Barras de compresión", GIVEN_OR_CHOSEN),
          (at) => at.compression && { bars: [at.compression] },
        ],
        As: AS,
        x: [BENDING.x, (at) => at.resistance.x],
        M_rd: M_RD,
        ratio_M: RATIO_M,
        drawing: [
          DRAWING,
          (at, r) => drawingOf(builtSection(r.basis, r.shape, r.cage, at, at.section.hogging), DRAWING_ROWS),
        ],
        sigma_s: [CRACK.sigma_s, (at) => at.crack?.sigma_s],
        sigma_c: [CRACK.sigma_c, (at) => at.crack?.sigma_c],
        s_m: [CRACK.s_m, (at) => at.crack?.s_m],
        w_k: [CRACK.w_k, (at) => at.crack?.w_k],
        w_max: [CRACK.w_max, (at) => at.crack?.w_max],
        ratio_w: [
          step("ratio", "Cracking ratio", "Ratio de fisuración", ({ service: { crackSpacing } }) =>
            crackSpacing
              ? { ...crackSpacing.source, formula: `s/s_max, s_max = ${crackSpacing.source.formula}` }
              : comparison("w_k/w_max ≤ 1; σ > σ_max: σ/σ_max"),
          ),
          crackRatio,
        ],
      },
    ),
    ...atEach<CheckedBeam, SectionCheck>(
      {
        left_pos: [REVERSED[0], (r) => r.reversed[0]],
        mid_neg: [REVERSED[1], (r) => r.reversed[1]],
        right_pos: [REVERSED[2], (r) => r.reversed[2]],
      },
      { Md: MD, As_calc: AS_CALC, As_min: AS_MIN, bars: BARS, As: AS, M_rd: M_RD, ratio_M: RATIO_M },
    ),
    ...atEach<CheckedBeam, Bars>(
      {
        left: [LEFT, (r) => otherFace(r, 0)],
        mid: [MID, (r) => otherFace(r, 1)],
        right: [RIGHT, (r) => otherFace(r, 2)],
      },
      {
        other: [
          step("text", "Bars that the other face needs", "Barras que necesita la otra cara", GIVEN_OR_CHOSEN),
          (bars) => ({ bars: [bars] }),
        ],
      },
    ),
    redistribution_max: [
      step(
        "ratio",
        "Largest redistribution allowed",
        "Redistribución máxima admisible",
        (c) => c.section.sources.redistribution,
      ),
      (r) => r.redistribution_max,
    ],
    ...atEach<CheckedBeam, StirrupCheck>(
      { left: [LEFT, (r) => r.ends[0]], right: [RIGHT, (r) => r.ends[1]] },
      {
        Vd: [
          step(
            "force",
            "Design shear taken",
            "Cortante de cálculo adoptado",
            mechanics(
              text(
                "max(V, ΔM/L) + max(δ·ΔM_ends/L, 0); V empty: of a uniform load",
                "max(V, ΔM/L) + max(δ·ΔM_ends/L, 0); V vacío: el de una carga uniforme",
              ),
            ),
          ),
          (end) => end.V,
        ],
        V_max: [SHEAR.V_max, (end) => end.need.V_max],
        V_c: [SHEAR.V_c, (end) => end.need.V_c],
        Asw_calc: [SHEAR.Asw_calc, (end) => end.need.Asw_calc],
        Asw_min: [SHEAR.Asw_min, (end) => end.need.Asw_min],
        s_max: [SHEAR.s_max, (end) => end.need.s_max],
        stirrups: [step("text", "Stirrups", "Estribos", GIVEN_OR_CHOSEN), stirrupsOf],
        legs: [
          step("count", "Legs of each stirrup", "Ramas de cada estribo", (c) => c.shear.sources.st_max),
          (end) => end.legs,
        ],
        Asw: [
          step("areaPerLength", "Stirrups placed", "Estribos dispuestos", mechanics("legs·π·Ø²/(4·s)")),
          (end) => end.Asw,
        ],
        V_rd: [
          step("force", "Design shear resistance", "Cortante resistente de cálculo", (c) => c.shear.sources.V_rd),
          (end) => end.V_rd,
        ],
        ratio_V: [step("ratio", "Shear ratio", "Ratio de cortante", comparison("Vd/V_rd ≤ 1")), (end) => end.ratio],
      },
    ),
    support: [
      step("text", "Continuity taken", "Continuidad considerada", mechanics("M_end ≥ 0.85·q·L²/12")),
      (r) => common.SUPPORT_WORDS[r.support],
    ],
    h_min: [
      step(
        "size",
        "Depth that needs no deflection check",
        "Canto que exime de comprobar la flecha",
        (c) => c.service.spanDepth?.source,
      ),
      (r) => r.h_min,
    ],
    M_k: [
      step(
        "moment",
        "Whole service moment",
        "Momento total de servicio",
        mechanics("G + Q; G + 0.3·Q = Ms, γG·G + γQ·Q = M"),
      ),
      (r) => calculated(r)?.M_k,
    ],
    I_e: [
      step("inertia", "Effective inertia", "Inercia efectiva", {
        formula: "(Mcr/M_k)³·(Ig − Icr) + Icr",
        clause: "EHE-08 50.2.2.2",
      }),
      (r) => calculated(r)?.I_e,
    ],
    f_total: [DEFLECTION_STEPS.f_total, (r) => calculated(r)?.f_total],
    f_total_max: [{ ...DEFLECTION_STEPS.f_total_lim, source: totalLimitSource }, (r) => calculated(r)?.limits.total],
    f_active: [DEFLECTION_STEPS.f_active, (r) => calculated(r)?.f_active],
    f_active_max: [DEFLECTION_STEPS.f_active_lim, (r) => calculated(r)?.limits.active],
    cover_min: [
      step(
        "size",
        "Least cover to the stirrups",
        "Recubrimiento mínimo de los estribos",
        (c) => c.detailing.sources.c_nom,
      ),
      (r) => r.cover_min,
    ],
    ratio_M: [step("ratio", "Bending ratio", "Ratio de flexión", comparison("max(Md/M_rd)")), bending],
    ratio_V: [step("ratio", "Shear ratio", "Ratio de cortante", comparison("max(Vd/V_rd, Σ ΔM/(V_rd·L))")), shear],
    ratio_w: [step("ratio", "Cracking ratio", "Ratio de fisuración", comparison("max(ratio_w)")), cracks],
    ratio_h: [step("ratio", "Depth ratio", "Ratio de canto", comparison("h_min/h")), depth],
    ratio_f: [step("ratio", "Deflection ratio", "Ratio de flecha", comparison("f/f_max | ratio_h ≤ 1")), deflection],
    ratio: [
      step("ratio", "Governing ratio", "Ratio determinante", comparison("max(ratio_M, ratio_V, ratio_w, ratio_f) ≤ 1")),
      (r) => worst(bending(r), shear(r), cracks(r), deflection(r)),
    ],
    ...quantityResults<CheckedBeam>("L·(As_mid + (As_left + As_right)/3 + At·l_t/s)", beamQuantities),
  },
  checks: BEAM_CHECKS,
  notes: [
    [text("cracking is not checked", "no se comprueba la fisuración"), (r) => cracks(r) === undefined],
    [
      text("cracking is not checked at every section", "no se comprueba la fisuración en todas las secciones"),
      (r) => cracks(r) !== undefined && r.placed.some((at) => at.M > 0 && crackRatio(at) === undefined),
    ],
    [text("deflection is not checked", "no se comprueba la flecha"), (r) => deflection(r) === undefined],
    [HOLD_THE_BARS, (r) => r.holding.some((ratio) => ratio !== undefined && atMost(ratio, 1))],
    [
      text(
        "an empty shear is taken as that of a uniform load",
        "un cortante vacío se toma como el de una carga uniforme",
      ),
      (r) => r.shears.assumed.includes(true),
    ],
    [
      text(
        "an empty moment is taken from the service one or from the shears",
        "un momento vacío se deduce del de servicio o de los cortantes",
      ),
      (r) => r.assumedMoments.includes(true),
    ],
    [
      text(
        "M_mid is taken as sagging: if the span hogs, give M_mid_neg",
        "M_mid se toma como positivo: si en el vano es negativo, indique M_mid_neg",
      ),
      ({ args: { M_left, M_mid, M_right }, support }) =>
        M_mid < 0 && Math.max(M_left, M_right) <= 0 && support !== "cantilever",
    ],
    [
      text("an end with next to no moment is taken as pinned", "un extremo casi sin momento se toma como articulado"),
      (r) => r.beam.support !== undefined && r.support !== r.beam.support,
    ],
    [
      text("the shears given are too small for the moments", "los cortantes dados son pequeños para los momentos"),
      ({ shears, beam: { V } }) => !atMost(shears.shortfall([V[0] || shears.V[0], V[1] || shears.V[1]]), 1.02),
    ],
    [
      text("taken as a cantilever: give support if it is not", "se toma como voladizo: indique support si no lo es"),
      (r) => r.support === "cantilever" && !r.beam.support,
    ],
    [
      text(
        "statics fixes the moments, so none is redistributed",
        "la estática fija los momentos, y no se redistribuyen",
      ),
      (r) => r.redistribution < r.beam.redistribution,
    ],
    [
      text(
        "the bars do not reach d, so their own depth is taken",
        "las barras no alcanzan d, y se toma su propio canto útil",
      ),
      ({ beam: { d }, placed }) => d !== undefined && placed.some((at) => !atMost(d, at.d)),
    ],
    [
      text("only the flange's effective width is counted", "solo se cuenta el ancho eficaz del ala"),
      (r) => r.shape.bf !== r.beam.shape.bf,
    ],
  ],
  example: { b: 25, h: 50, L: 6, M_left: 120, M_mid: 80, M_right: 130, V_left: 125, V_right: 130, cover: 3 },
});
