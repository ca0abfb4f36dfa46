import { STRAP, checkStrapBeam, type StrapBeamCheck } from "../../../core/foundations/beams";
import { BY_DEFAULT } from "../../../core/foundations/bounds";
import { CAP, CONCRETE, FOUNDATION_BEAM as BEAM } from "../../../core/foundations/terms";
import { atMost } from "../../../core/numeric";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { place } from "../../../core/working/term";
import { leftOut, needs, ofPart, rule, type Check } from "../../checks";
import { define } from "../../define";
import { countedBars } from "../../parameters/designation";
import { called, named } from "../../parameters/parameter";
import { quantity, wholeNumber } from "../../parameters/quantity";
import * as Range from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { WEB_CRUSHING } from "../sections/stirrup-rules";
import { countedAs, spanQuantities, type Counted } from "./quantities";
import { orNeeds, type Given } from "./rules";
import * as shared from "./rules";
import { SPAN_CHECKS, SPAN_RATIO, SPAN_RESULTS, SPAN_STEEL } from "./span";

type Strap = StrapBeamCheck & Given & { ratio_V?: number };

const OF_LINKS = place("v", "links of the overhang", "estribos del vuelo");
const OF_HAIRPINS = place("h", "hairpins", "horquillas");

const CHECKS: readonly Check<Strap>[] = [
  ...shared.tieChecks<Strap>(() => ["b"]),
  shared.leastSteelNeeds<Strap>(["b", "h"]),
  { ...shared.BEARING, judge: (r) => orNeeds(r.ratio_bearing, r, "a") },
  {
    ...rule(
      text("Strut and node at the column", "Biela y nudo en el pilar"),
      text(
        "the strut crushes at the column: deepen the beam or enlarge the column",
        "la biela se agota junto al pilar: aumente el canto o el pilar",
      ),
      shared.clauseOf(shared.strutTie("node")),
    ),
    judge: (r) => orNeeds(r.ratio_node, r, "a", "h"),
  },
  shared.otherSideOfColumn<Strap>((r) => [r.ratio_bearing, r.ratio_node]),
  {
    ...rule(
      text("Shear of the overhang", "Cortante del vuelo"),
      text("the overhang's web crushes: widen or deepen it", "el alma del vuelo se agota: aumente su ancho o su canto"),
      WEB_CRUSHING.clause,
    ),
    judge: (r) => orNeeds(r.ratio_overhang, r, "b"),
  },
  { ...shared.CHORD, judge: (r) => orNeeds(r.ratio_chord, r, "b") },
  {
    ...rule(
      text("Node over the piles", "Nudo sobre los pilotes"),
      text(
        "the node over the piles crushes: widen the beam, or use more or wider piles",
        "el nudo sobre los pilotes se agota: ensanche la viga, o use más pilotes o de mayor diámetro",
      ),
      shared.clauseOf(shared.strutTie("strut")),
    ),
    judge: (r) => orNeeds(r.ratio_piles, r, "pile", "b"),
  },
  shared.secondarySteel<Strap>(
    text("Links over the overhang", "Estribos del vuelo"),
    STRAP.links.clause,
    "links",
    (r) => r.As_links,
  ),
  shared.secondarySteel<Strap>(text("Hairpins", "Horquillas"), STRAP.hairpins.clause, "hairpins", (r) => r.As_hairpins),
  leftOut(
    text("Shear and detailing of the span", "Cortante y armado del vano"),
    (c) => c.shear.sources.V_rd.clause,
    needs("b"),
    (r) => !r.span,
  ),
  ...ofPart((r: Strap) => r.span, SPAN_CHECKS),
  leftOut(text("Uplift at the far end", "Levantamiento del otro extremo"), mechanics("").clause),
  ...shared.NEVER_CHECKED,
];

export const strap = define({
  name: "STRAPBEAM",
  group: "foundations",
  summary: text(
    "Strap beam under a boundary column, as a corbel",
    "Viga riostra bajo un pilar medianero, como ménsula corta",
  ),
  remarks: text(
    "The tie includes a tenth of the reaction, for piles out of plumb. The beam must be at least b_min wide, and its far end held down against V.",
    "El tirante incluye un décimo de la reacción, por desplome de los pilotes. La viga debe tener al menos b_min de ancho, y su otro extremo debe resistir el levantamiento V.",
  ),
  required: {
    N: shared.columnLoad,
    e: named(
      BEAM.e,
      quantity(shared.ARM, "From the column's axis to the piles'", "Del eje del pilar al de los pilotes"),
    ),
    L: named(BEAM.L, quantity(Range.SPAN, "From the piles to the far support", "De los pilotes al otro apoyo")),
    d: common.effectiveDepth,
  },
  options: {
    e_a: named(
      BEAM.e_a,
      quantity(shared.ARM, "Accidental eccentricity; 10 cm by default", "Excentricidad accidental; 10 cm por defecto"),
    ),
    bars: shared.tieBars,
    b: common.width,
    h: shared.depthOrEffective,
    a: named(CONCRETE.a, quantity(Range.SIDE, "Side of the column along the beam", "Lado del pilar según la viga")),
    a2: shared.otherSide,
    links: called(
      "",
      "Links of the overhang",
      "Estribos del vuelo",
      countedBars("All legs of the links over the overhang", "Todas las ramas de los estribos del vuelo"),
    ),
    hairpins: called(
      "",
      "Hairpins",
      "Horquillas",
      countedBars("All legs of the hairpins", "Todas las ramas de las horquillas"),
    ),
    ...SPAN_STEEL,
    pile: shared.pileDiameter,
    n_piles: named(
      CAP.n,
      wholeNumber(
        1,
        6,
        "Piles, side by side across the beam; 1 by default",
        "Pilotes, alineados a lo ancho de la viga; 1 por defecto",
      ),
    ),
  },
  compute(given, basis, w): Strap & Counted & { ratio?: number } {
    const { e, e_a = 100, d, h, b = Infinity, a, a2, n_piles: n = 1 } = given;
    if (h) common.requireLess("d", d, "h", h);
    if (a2) common.requireWith("a", a, "a2");
    if (given.stirrups) common.requireWith("b", given.b, "stirrups");
    common.requireThat(atMost(a2 ?? 0, b), "a2", "must be at most {b}", "no puede superar {b}");
    const column = a === undefined ? undefined : ([a, a2 ?? Math.min(a, b)] as const);
    w?.given(BEAM.e_a, e_a, BY_DEFAULT);
    w?.given(CONCRETE.a2, column?.[1], BY_DEFAULT);
    w?.line(BEAM.e_tot, mechanics("e + e_a"), e + e_a);
    const beam = checkStrapBeam(basis, { ...given, e: e + e_a, column, n }, w);
    if (w) {
      shared.writeSecondary(w, OF_LINKS, BEAM.As_links, beam.As_links, given.links);
      shared.writeSecondary(w, OF_HAIRPINS, BEAM.As_hairpins, beam.As_hairpins, given.hairpins);
    }
    const checked = shared.withRatio({ ...beam, given, ratio_V: beam.span?.ratio_V }, CHECKS, w, SPAN_RATIO);
    return { ...checked, quantities: spanQuantities(given, beam, 1, w) };
  },
  headline: "As",
  results: {
    ...fields({
      V: [BEAM.V, STRAP.V],
      R: [BEAM.R, STRAP.R],
      theta: [BEAM.theta, STRAP.theta],
      C: [BEAM.C, STRAP.C],
      T: [BEAM.T, STRAP.T],
      As_min: shared.LEAST_TIE,
      As: shared.TIE_STEEL_OR_LEAST,
      As_links: [BEAM.As_links, STRAP.links],
      As_hairpins: [BEAM.As_hairpins, STRAP.hairpins],
      As_placed: shared.PLACED,
      ratio_As: shared.STEEL_RATIO,
      b_min: [BEAM.b_min, STRAP.b_min],
      ratio_overhang: [BEAM.ratio_overhang, (c) => ({ ...c.shear.sources.V_max, formula: STRAP.overhang })],
      ratio_chord: shared.CHORD_RATIO,
      sigma_b: [CONCRETE.sigma_b, STRAP.sigma_b],
      ratio_bearing: shared.BEARING_RATIO,
      ratio_node: [CONCRETE.ratio_node, shared.over("σ_n", shared.strutTie("node"))],
      ratio_piles: [CONCRETE.ratio_pile, shared.over("σ_s", shared.strutTie("strut"))],
    }),
    ...SPAN_RESULTS,
    ...fields({ ratio: shared.GOVERNING_RATIO }),
    ...countedAs("b·h·L"),
  },
  checks: CHECKS,
  notes: [shared.NO_BARS, shared.SQUARE_COLUMN],
  example: { N: 1200, e: 50, L: 5, d: 100 },
});
