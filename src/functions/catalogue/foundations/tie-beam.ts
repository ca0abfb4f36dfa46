import { CENTRING, checkTieBeam, onEachFace, type TieBeamCheck } from "../../../core/foundations/beams";
import { BY_DEFAULT } from "../../../core/foundations/bounds";
import { FOUNDATION_BEAM as BEAM } from "../../../core/foundations/terms";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { NO_METHOD, leftOut, ofPart, type Check } from "../../checks";
import { define } from "../../define";
import { countedBars } from "../../parameters/designation";
import { called, named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as Range from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { countedAs, spanQuantities, type Counted } from "./quantities";
import * as shared from "./rules";
import { SPAN_CHECKS, SPAN_RATIO, SPAN_RESULTS, SPAN_STEEL } from "./span";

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
    L: named(BEAM.L, quantity(Range.SPAN, "Span", "Luz")),
    b: common.width,
    h: common.depth,
    d: common.effectiveDepth,
  },
  options: {
    q: named(
      BEAM.q,
      quantity(Range.range("lineLoad", 0, 1e4), "Design load on the beam", "Carga de cálculo sobre la viga"),
    ),
    e: named(
      BEAM.e,
      quantity(shared.ARM, "Eccentricity of the pile; 10 cm by default", "Excentricidad del pilote; 10 cm por defecto"),
    ),
    bars: called(
      "",
      "Bars on each face",
      "Barras en cada cara",
      countedBars("Bars on each face", "Barras en cada cara"),
    ),
    ...SPAN_STEEL,
  },
  compute(given, basis, w): Beam & Counted & { ratio?: number } {
    const { q = 0, e = 100, d, h } = given;
    common.requireLess("d", d, "h", h);
    w?.given(BEAM.q, q, BY_DEFAULT);
    w?.given(BEAM.e, e, BY_DEFAULT);
    const beam = checkTieBeam(basis, { ...given, q, e }, w);
    const checked = shared.withRatio({ ...beam, given, ratio_V: beam.span.ratio_V }, CHECKS, w, SPAN_RATIO);
    return { ...checked, quantities: spanQuantities(given, beam, 2, w) };
  },
  headline: "As",
  results: {
    ...fields({
      M: [SECTION.M, CENTRING.M],
      T: [BEAM.tension, CENTRING.T],
      V: [SECTION.V, CENTRING.V],
      As_min: shared.LEAST_TIE,
      As: [BEAM.As_faces, onEachFace],
      As_placed: shared.PLACED,
      ratio_As: shared.STEEL_RATIO,
    }),
    ...SPAN_RESULTS,
    ...fields({ ratio: shared.GOVERNING_RATIO }),
    ...countedAs("b·h·L"),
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
