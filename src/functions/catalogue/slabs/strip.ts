import type { Stiffness } from "../../../core/analysis/staged-deflection";
import { atMost } from "../../../core/numeric";
import { STATIONS } from "../../../core/slabs/deflection";
import type { Stage } from "../../../core/slabs/strip";
import type { StripSection } from "../../../core/slabs/strip-strength";
import { text, type Text } from "../../../core/text";
import { comparison, directMethod, mechanics } from "../../../core/working/citation";
import { atEach, define, step, type Result } from "../../define";
import { INERTIA } from "../sections/inertia";
import { DEFLECTION } from "./deflection";
import { NO_FINISHES, deflectionRatio } from "./deflection-checks";
import { M_0, WAFFLE } from "./direct-method";
import { options, required } from "./strip-arguments";
import { SIDES, STRIP_CHECKS, bendingRatio, checkStrip, type Strip } from "./strip-checks";

type Places<Part> = Record<string, readonly [Text, (strip: Strip) => Part | undefined]>;

function atSides<Part>(part: (strip: Strip, i: number) => Part | undefined): Places<Part> {
  return Object.fromEntries(
    Object.entries(SIDES).map(([side, where], i) => [side, [where, (strip: Strip) => part(strip, i)]]),
  );
}

function atStages<Part>(part: (strip: Strip, i: number) => Part | undefined): Places<Part> {
  return Object.fromEntries(
    [1, 2, 3].map((stage) => [
      stage,
      [text(`stage ${stage}`, `etapa ${stage}`), (strip: Strip) => part(strip, stage - 1)],
    ]),
  );
}

const stagedTotal = {
  ...DEFLECTION.f_total,
  source: { formula: "f_3·[1 + Σ sᵢ·Δqᵢ/q_3·(2 − ξ(tᵢ))/(1 + 50·ρ')]", clause: "EHE-08 50.2.2.3" },
};

/** The last stage's moments and inertias, each stage's deflection, and the long-term values of one method. */
function methodResults(
  prefix: string,
  of: (strip: Strip) => Strip["scanlon"],
  load: Result<Strip>[0],
): Record<string, Result<Strip>> {
  return {
    ...atEach<Strip, number>(
      atSides((strip, i) => of(strip)?.stages[2].I_e[i]),
      {
        [`${prefix}Ie`]: [
          { ...INERTIA.I_e, meaning: text("Effective inertia at stage 3", "Inercia efectiva en la etapa 3") },
          (I_e) => I_e,
        ],
      },
    ),
    ...atEach<Strip, Stage>(
      atStages((strip, i) => of(strip)?.stages[i]),
      {
        [`${prefix}I_eq`]: [INERTIA.I_eq, (stage) => stage.I_eq],
        [`${prefix}qb`]: [load, (stage) => stage.q],
        [`${prefix}f`]: [DEFLECTION.f_mid, (stage) => stage.f_mid],
      },
    ),
    [`${prefix}f_total`]: [stagedTotal, (strip) => of(strip)?.mid.f_total],
    [`${prefix}f_active`]: [DEFLECTION.f_active, (strip) => of(strip)?.mid.f_active],
  };
}

const stripLoad = step("lineLoad", "Load on the strip", "Carga sobre la banda", directMethod("share·q·l2"));
const stripMoment = step("moment", "Moment at stage 3", "Momento en la etapa 3", directMethod("c·M_0"));

const strengthResults = (prefix: string, strip: "column" | "middle", { en, es }: Text): Record<string, Result<Strip>> =>
  atEach<Strip, StripSection>(
    atSides((r, i) => r.strength[strip]?.[i]),
    {
      [`${prefix}Md`]: [
        step("moment", `${en}: design moment`, `${es}: momento de cálculo`, directMethod("c·q_d·l2·ln²/8")),
        (at) => at.M_d,
      ],
      [`${prefix}As_req`]: [
        step("area", `${en}: steel needed`, `${es}: armadura necesaria`, (c) => ({
          ...c.section.sources.As_min,
          formula: "max(As_calc, As_min)",
        })),
        (at) => at.As_needed,
      ],
    },
  );

function governingRatio(r: Strip): number {
  const panel = r.panel ? deflectionRatio(r.panel) : 0;
  return Math.max(deflectionRatio(r.deflected), panel, bendingRatio(r), r.strength.shear.ratio);
}

export const strip = define({
  name: "STRIP",
  group: "members",
  summary: text(
    "Deflection and strength of one span of a solid or waffle flat slab, from its loads and steel",
    "Flecha y resistencia de un vano de losa plana maciza o reticular, a partir de sus cargas y armadura",
  ),
  remarks: text(
    "Loads are unfactored and come in three stages: self-weight, dead load, live load. Keys that start with sm_ are by Scanlon–Murray from a program's moments, pr_ from its deflections, and ms_ are the middle strip's. The worst method given governs. Bending and shear are under the factored loads.",
    "Las cargas son de servicio y llegan en tres etapas: peso propio, carga muerta y sobrecarga. Las claves con sm_ son por Scanlon–Murray con los momentos de un programa, las pr_ con sus flechas, y las ms_ son de la banda central. Manda el peor método dado. La flexión y el cortante son con las cargas mayoradas.",
  ),
  required,
  options,
  compute: checkStrip,
  headline: "ratio",
  results: {
    h_min: [
      step("size", "Least depth for the span", "Canto mínimo para la luz", (c) => c.service.sources.flatSlab),
      (r) => r.h_min,
    ],
    h_eq: [WAFFLE.h_eq, (r) => r.waffle?.h_eq],
    hf_min: [WAFFLE.hf_min, (r) => r.waffle?.hf_min],
    rib_min: [WAFFLE.rib_min, (r) => r.waffle?.rib_min],
    q_1: [
      step("areaLoad", "Stage 1: self-weight", "Etapa 1: peso propio", mechanics("γ·(h − (h − hf)·(1 − t/e)²)")),
      (r) => r.span.loads[0],
    ],
    q_2: [
      step("areaLoad", "Stage 2: with the dead load", "Etapa 2: con la carga muerta", mechanics("q_1 + dead")),
      (r) => r.span.loads[1],
    ],
    q_3: [
      step("areaLoad", "Stage 3: with the live load", "Etapa 3: con la sobrecarga", mechanics("q_2 + live_share·live")),
      (r) => r.span.loads[2],
    ],
    ...atEach<Strip, Stiffness>(
      atSides((r, i) => r.direct.sections[i]),
      {
        Ig: [{ ...INERTIA.I_uncracked, source: mechanics("Ic | Ic + (n − 1)·As·(d − yc)²") }, (at) => at.I_gross],
        Icr: [INERTIA.I_cracked, (at) => at.I_cracked],
        Mcr: [INERTIA.M_cr, (at) => at.M_cr],
      },
    ),
    ...atEach<Strip, number>(
      atStages((r, i) => r.M_0[i]),
      { M0: [M_0, (M) => M] },
    ),
    ...atEach<Strip, number>(
      atSides((r, i) => r.direct.stages[2].moments[i]),
      { Ma: [stripMoment, (M) => M] },
    ),
    ...methodResults("", (r) => r.direct, stripLoad),
    f_total_max: [
      step(
        "fine",
        "Largest total deflection along the span",
        "Flecha total máxima en el vano",
        mechanics("max f_total(x)"),
      ),
      (r) => r.f_total_max,
    ],
    f_active_max: [
      step(
        "fine",
        "Largest active deflection along the span",
        "Flecha activa máxima en el vano",
        mechanics("max f_active(x)"),
      ),
      (r) => r.f_active_max,
    ],
    ...methodResults("sm_", (r) => r.scanlon, DEFLECTION.q),
    pr_f_total: [DEFLECTION.f_total, (r) => r.program?.f_total],
    pr_f_active: [DEFLECTION.f_active, (r) => r.program?.f_active],
    ...atEach<Strip, number>(
      atSides((r, i) => r.middle?.stages[2].moments[i]),
      { ms_Ma: [stripMoment, (M) => M] },
    ),
    ...atEach<Strip, number>(
      atSides((r, i) => r.middle?.sections[i].M_cr),
      { ms_Mcr: [INERTIA.M_cr, (M) => M] },
    ),
    ...methodResults("ms_", (r) => r.middle, stripLoad),
    f_panel: [
      {
        ...DEFLECTION.f_panel,
        meaning: text("Active deflection at the panel's centre", "Flecha activa en el centro del recuadro"),
      },
      (r) => r.panel?.f_active,
    ],
    f_panel_lim: [
      { ...DEFLECTION.f_active_lim, meaning: text("Its limit, on the longer span", "Su límite, con la luz mayor") },
      (r) => r.panel?.limits.active,
    ],
    f_panel_total: [
      {
        ...DEFLECTION.f_panel,
        meaning: text("Total deflection at the panel's centre", "Flecha total en el centro del recuadro"),
      },
      (r) => r.panel?.f_total,
    ],
    f_panel_total_lim: [
      { ...DEFLECTION.f_total_lim, meaning: text("Its limit, on the longer span", "Su límite, con la luz mayor") },
      (r) => r.panel?.limits.total,
    ],
    f_active_lim: [DEFLECTION.f_active_lim, (r) => r.deflected.limits.active],
    f_total_lim: [DEFLECTION.f_total_lim, (r) => r.deflected.limits.total],
    ratio_strip: [
      step(
        "ratio",
        "Column strip: worst method over its limit",
        "Banda de pilares: peor método sobre su límite",
        comparison("max(f/f_lim)"),
      ),
      (r) => deflectionRatio(r.deflected),
    ],
    q_d: [
      step("areaLoad", "Design load", "Carga de cálculo", (c) => c.actions.sources.combination),
      (r) => r.strength.q_d,
    ],
    ...strengthResults("", "column", text("Column strip", "Banda de pilares")),
    ...strengthResults("ms_", "middle", text("Middle strip", "Banda central")),
    ratio_M: [
      step(
        "ratio",
        "Steel needed over steel placed",
        "Armadura necesaria sobre dispuesta",
        comparison("max(As_req/As)"),
      ),
      bendingRatio,
    ],
    V_d: [
      step(
        "force",
        "Design shear, whole width",
        "Cortante de cálculo, todo el ancho",
        mechanics("q_d·l2·(ln/2 − x) + ΔM/ln"),
      ),
      (r) => r.strength.shear.V_d,
    ],
    V_rd: [
      step(
        "force",
        "Shear resistance, whole width",
        "Cortante resistente, todo el ancho",
        (c) => c.shear.sources.V_plain,
      ),
      (r) => r.strength.shear.V_rd,
    ],
    ratio: [
      step(
        "ratio",
        "Governing ratio",
        "Ratio determinante",
        comparison("max(ratio_strip, f_panel/f_panel_lim, ratio_M, V_d/V_rd) ≤ 1"),
      ),
      governingRatio,
    ],
    curve: [
      step(
        ["span", "fine", "fine"],
        "Place, total and active deflection at 21 even points",
        "Posición, flecha total y activa en 21 puntos equidistantes",
        mechanics("Ec·I·f'' = −(M_q − k·M_ends)"),
      ),
      (r) => STATIONS.map((s) => [s * r.span.ln, r.direct.at(s).f_total, r.direct.at(s).f_active]),
    ],
  },
  checks: STRIP_CHECKS,
  notes: [
    [
      text(
        "thinner than the code's least depth for the span",
        "más delgada que el canto mínimo de la norma para la luz",
      ),
      (r) => !atMost(r.h_min, r.span.h),
    ],
    [
      text(
        "the panel's centre is not checked: give the middle strip's steel",
        "no se comprueba el centro del recuadro: dé la armadura de la banda central",
      ),
      (r) => !r.panel,
    ],
    [NO_FINISHES, (r) => r.args.dead === 0],
    [text("no live load is given", "no se indica sobrecarga"), (r) => r.args.live === 0],
    [
      text("the drop panels are taken to reach L/6", "se supone que los ábacos llegan a L/6"),
      ({ span, args }) => !!span.waffle && span.solidEnds.includes(true) && args.drop === undefined,
    ],
    [
      text("the strips across are estimated from this one", "las bandas transversales se estiman a partir de esta"),
      ({ panel, args }) => !!panel && (args.cross_column === undefined || args.cross_middle === undefined),
    ],
  ],
  example: {
    ln: 4.8,
    l2: 4.63,
    span: "interior",
    h: 25,
    d: 23,
    As_left: 11.2,
    As_mid: 11.6,
    As_right: 11.2,
    dead: 2.5,
    live: 2,
    hf: 5,
    rib: 10,
    spacing: 50,
    solid: "both",
  },
});
