import { meshFor } from "../../../core/bars/mesh";
import type { Design } from "../../../core/codes/code";
import { STATIONS } from "../../../core/slabs/deflection";
import { METRE } from "../../../core/slabs/metre-strip";
import { anchorResistance, oneWaySlab, type OneWayDesign } from "../../../core/slabs/one-way-slab";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, mechanics, cited, practice } from "../../../core/working/citation";
import { NO_METHOD, leftOut, loadIsGiven, notChecked, ofPart, rule, type Check } from "../../checks";
import { define, step } from "../../define";
import { choice } from "../../parameters/choice";
import { stirrups } from "../../parameters/designation";
import { orForgotten, orNone, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields, ratioOf } from "../parts/fields";
import { ANCHORAGE_LEFT_OUT, FIRE_LEFT_OUT } from "../parts/left-to-the-engineer";
import { NO_FINISHES, deflectionRatio } from "./deflection-checks";
import {
  METRE_CRACKS,
  METRE_SHEAR,
  METRE_STEEL,
  exposure,
  mainBars,
  metreChecks,
  METRE_CRACK_CHECKS,
  metreRatio,
  thickness,
} from "./metre";
import { DEFLECTIONS, STIFFNESS_CHECKS, sustained } from "./slab-deflection";

const STEP = R.range("size", 80, 600);

interface CheckedSlab extends OneWayDesign {
  basis: Design;
  L: number;
  isCantilever: boolean;
  hasLoad: boolean;
  hasFinishes: boolean;
  V_anchors?: number;
  ratio_anchors?: number;
  ratio: number;
}

const PRACTICE = text("Practice", "Práctica");

const ANCHORS = rule(
  text("Shear of the anchors", "Corte de los anclajes"),
  text("too few anchors", "anclajes insuficientes"),
  PRACTICE,
);

const CHECKS: readonly Check<CheckedSlab>[] = [
  loadIsGiven("q", (r) => r.hasLoad, "0 kN/m²"),
  ...ofPart((r: CheckedSlab) => r.strip, [...metreChecks(), ...METRE_CRACK_CHECKS]),
  ...STIFFNESS_CHECKS,
  { ...ANCHORS, judge: (r) => r.ratio_anchors },
  leftOut(
    text("Edges and pull-out of the anchors", "Bordes y arrancamiento de los anclajes"),
    PRACTICE,
    notChecked("see their maker's data", "consulte los datos del fabricante"),
    (r) => r.V_anchors !== undefined,
  ),
  leftOut(text("Rotation of the support", "Giro del apoyo"), "–", NO_METHOD, (r) => r.isCantilever),
  leftOut(text("Top steel at the supports", "Armadura superior en los apoyos"), "–", NO_METHOD, (r) => !r.isCantilever),
  leftOut(text("Concentrated loads", "Cargas concentradas"), "–"),
  ANCHORAGE_LEFT_OUT,
  FIRE_LEFT_OUT,
];

export const slab = define({
  name: "SLAB",
  group: "members",
  summary: text(
    "A metre of one-way slab or stair, from its loads",
    "Un metro de losa unidireccional o de escalera, a partir de sus cargas",
  ),
  remarks: text(
    "The span and the loads are on plan; the slab's own weight and its steps are added. For continuous slabs use RC.SPANS and RC.SLABZONE. Anchors are checked in shear only, far from edges: confirm them with their maker's data.",
    "La luz y las cargas son en planta; se añade el peso propio de la losa y sus escalones. Para losas continuas use RC.SPANS y RC.SLABZONE. Los anclajes se comprueban solo a corte, lejos de bordes: confírmelos con los datos del fabricante.",
  ),
  required: {
    L: quantity(R.SPAN, "Span, on plan", "Luz, en planta"),
    h: thickness,
    d: common.effectiveDepth,
    g: orNone(quantity(R.AREA_LOAD, "Finishes and partitions", "Terminaciones y tabiques")),
    q: orForgotten(quantity(R.AREA_LOAD, "Imposed load", "Sobrecarga de uso")),
  },
  options: {
    support: choice(
      { simple: ["simple", "simple", "apoyada", "biapoyada"], cantilever: ["cantilever", "voladizo", "ménsula"] },
      "Supports; simple by default",
      "Apoyos; simple por defecto",
    ),
    riser: quantity(STEP, "Riser of a stair", "Contrahuella de la escalera"),
    tread: quantity(STEP, "Tread of a stair", "Huella de la escalera"),
    bars: mainBars,
    anchors: stirrups('Bonded anchors at a support, such as "Ø8/20"', 'Anclajes químicos en un apoyo, como "Ø8/20"'),
    embedment: quantity(R.range("size", 40, 600), "Depth of the anchors", "Profundidad de los anclajes"),
    exposure,
    sustained,
    partitions: common.partitions,
  },
  compute({ support = "simple", riser, tread, anchors, embedment, q, ...given }, basis): CheckedSlab {
    common.requireLess("d", given.d, "h", given.h);
    if (riser) common.requireWith("tread", tread, "riser");
    if (tread) common.requireWith("riser", riser, "tread");
    const designed = oneWaySlab(basis, { ...given, q: q ?? 0, support, riser: riser ?? 0, tread: tread ?? 1 });
    let V_anchors: number | undefined;
    if (anchors) {
      common.requireWith("embedment", embedment, "anchors");
      common.requireThat(
        support === "simple",
        "anchors",
        "carry shear only, and cannot hold a cantilever",
        "solo resisten corte, y no pueden sostener un voladizo",
      );
      V_anchors = (anchorResistance(basis, { ...anchors, depth: embedment }) * METRE) / anchors.spacing;
    }
    const ratio_anchors = V_anchors && designed.V_d / V_anchors;
    return {
      ...designed,
      basis,
      L: given.L,
      isCantilever: support === "cantilever",
      hasLoad: q !== undefined,
      hasFinishes: given.g > 0,
      V_anchors,
      ratio_anchors,
      ratio: Math.max(metreRatio(designed.strip), deflectionRatio(designed), ratio_anchors ?? 0),
    };
  },
  headline: "ratio",
  results: {
    ...fields({
      g_self: [
        "areaLoad",
        "Own weight, with the steps",
        "Peso propio, con los escalones",
        mechanics("γc·(h/cos α + riser/2)"),
      ],
      q_d: ["areaLoad", "Design load", "Carga de cálculo", (c) => c.actions.sources.combination],
      M_d: ["moment", "Design moment", "Momento de cálculo", mechanics("q_d·L²/8 | q_d·L²/2")],
      V_d: ["force", "Design shear", "Cortante de cálculo", mechanics("q_d·L/2 | q_d·L")],
    }),
    ...METRE_STEEL,
    ...fields({
      As_dist: ["areaPerLength", "Distribution steel", "Armadura de reparto", practice("max(As_placed/4, ρmin·h)")],
    }),
    bars_dist: [
      step("text", "Distribution bars", "Barras de reparto", GIVEN_OR_CHOSEN),
      (r: CheckedSlab) => ({ bars: [meshFor(r.basis, r.As_dist, r.strip.s_across)] }),
    ],
    ...METRE_SHEAR,
    ...fields({
      V_anchors: [
        "force",
        "Shear resistance of the anchors",
        "Corte resistente de los anclajes",
        practice("n·min(p·Ø·fck·(0.4 + 0.1·s/p)/1.5, A·fyd/√3)"),
      ],
      M_s: [
        "moment",
        "Service moment that lasts",
        "Momento de servicio cuasipermanente",
        mechanics("(g_self + g + ψ·q)·L²/(8 | 2)"),
      ],
    }),
    ...METRE_CRACKS,
    ...fields({
      I_e: ["inertia", "Effective inertia", "Inercia efectiva", cited("Branson", "r³·Ig + (1 − r³)·Icr, r = Mcr/Ma")],
    }),
    ...DEFLECTIONS,
    ...fields({ ratio: ratioOf("max(As/As_placed, V_d/V_rd, V_d/V_anchors, w_k/w_max, f/f_max)") }),
    curve: [
      step(
        ["span", "moment", "force"],
        "Rows of x, design moment and shear; a cantilever is fixed at x = 0",
        "Filas de x, momento y cortante de cálculo; un voladizo se empotra en x = 0",
        mechanics("M(x), V(x)"),
      ),
      ({ L, M_d, V_d, isCantilever }: CheckedSlab) =>
        STATIONS.map((s) =>
          isCantilever
            ? [s * L, -M_d * (1 - s) ** 2, V_d * (1 - s)]
            : [s * L, 4 * M_d * s * (1 - s), V_d * (1 - 2 * s)],
        ),
    ],
  },
  checks: CHECKS,
  notes: [[NO_FINISHES, (r: CheckedSlab) => !r.hasFinishes]],
  example: { L: 3.2, h: 15, d: 12, g: 1.5, q: 3 },
});
