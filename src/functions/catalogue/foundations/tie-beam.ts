import { checkTieBeam, type TieBeamCheck } from "../../../core/foundations/beams";
import { text } from "../../../core/text";
import { practice, mechanics } from "../../../core/working/citation";
import { NO_METHOD, leftOut, ofPart, type Check } from "../../checks";
import { define } from "../../define";
import { countedBars } from "../../parameters/designation";
import { quantity } from "../../parameters/quantity";
import * as Range from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import * as shared from "./rules";
import { SPAN_CHECKS, SPAN_RESULTS, SPAN_STEEL } from "./span";

type Beam = TieBeamCheck & shared.Given & { ratio_V: number };

const CHECKS: readonly Check<Beam>[] = [
  ...shared.tieChecks<Beam>(
    () => [],
    (c) => c.section.sources.law.clause,
  ),
  ...ofPart((r: Beam) => r.span, SPAN_CHECKS),
  leftOut(
    text("Action as a deep beam", "Trabajo como viga de gran canto"),
    (c) => c.name,
    NO_METHOD,
    (r) => r.isDeep,
  ),
  leftOut(
    text("Buckling in compression", "Pandeo en compresión"),
    (c) => c.slenderness.sources.lambda_lim.clause,
    use("COLUMN"),
  ),
  leftOut(text("Deflection", "Flecha"), (c) => c.service.sources.active.clause, use("BEAM")),
  ...shared.NEVER_CHECKED,
];

export const centringBeam = define({
  name: "TIEBEAM",
  group: "foundations",
  summary: text("Tie or centring beam between pile caps", "Viga de atado o centradora entre cabezales"),
  remarks: text(
    "The pile may be off its place either way, so As goes on both faces. The stirrups are for V together with the tension T. q includes the beam's weight.",
    "El pilote puede desviarse hacia cualquier lado, así que As va en ambas caras. Los estribos son para V junto con la tracción T. q incluye el peso de la viga.",
  ),
  required: {
    R: shared.reaction,
    L: quantity(Range.SPAN, "Span", "Luz"),
    b: common.width,
    h: common.depth,
    d: common.effectiveDepth,
  },
  options: {
    q: quantity(Range.range("lineLoad", 0, 1e4), "Design load on the beam", "Carga de cálculo sobre la viga"),
    e: quantity(
      shared.ARM,
      "Eccentricity of the pile; 10 cm by default",
      "Excentricidad del pilote; 10 cm por defecto",
    ),
    bars: countedBars("Bars on each face", "Barras en cada cara"),
    ...SPAN_STEEL,
  },
  compute(given, basis): Beam & { ratio?: number } {
    const { q = 0, e = 100, d, h } = given;
    common.requireLess("d", d, "h", h);
    const beam = checkTieBeam(basis, { ...given, q, e });
    return shared.withRatio({ ...beam, given, ratio_V: beam.span.ratio_V }, CHECKS);
  },
  headline: "As",
  results: {
    ...fields({
      M: ["moment", "Design moment", "Momento de cálculo", practice("R·e + q·L²/8")],
      T: ["force", "Tension, for piles out of plumb", "Tracción, por desplome de los pilotes", practice("0.1·R")],
      V: ["force", "Design shear", "Cortante de cálculo", mechanics("R·e/L + 5·q·L/8")],
      As_min: shared.LEAST_TIE,
      As: [
        "area",
        "Steel on each face, minimum included",
        "Armadura en cada cara, con la mínima",
        (c) => c.section.sources.law,
      ],
      As_placed: shared.PLACED,
      ratio_As: shared.STEEL_RATIO,
    }),
    ...SPAN_RESULTS,
    ...fields({ ratio: shared.GOVERNING_RATIO }),
  },
  checks: CHECKS,
  notes: [
    shared.NO_BARS,
    [
      text("q is left out: the beam carries no load of its own", "falta q: la viga no lleva carga propia"),
      (r) => r.given.q === undefined,
    ],
  ],
  example: { R: 900, L: 5, b: 30, h: 60, d: 55 },
});
