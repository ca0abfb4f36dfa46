import type { Code } from "../../../core/codes/code";
import type { CorbelRules } from "../../../core/codes/rules/strut-tie";
import {
  ON_THE_BEARING,
  STRUT_RATIO,
  TIE_FORCE,
  checkCorbel,
  type CorbelCheck,
} from "../../../core/foundations/corbel";
import { CONCRETE, CORBEL, MAIN } from "../../../core/foundations/terms";
import { atMost } from "../../../core/numeric";
import { text } from "../../../core/text";
import type { Citation } from "../../../core/working/citation";
import { place } from "../../../core/working/term";
import { fails, leftOut, notChecked, rule, type Check } from "../../checks";
import { define } from "../../define";
import { choice } from "../../parameters/choice";
import { countedBars } from "../../parameters/designation";
import { called, named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { LOAD } from "../../parameters/ranges";
import * as Range from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { corbelQuantities, countedAs, type Counted } from "./quantities";
import { clauseOf, orNeeds, type Given } from "./rules";
import * as shared from "./rules";

type Corbel = CorbelCheck & Given;

const source =
  (key: keyof CorbelRules["sources"]) =>
  (code: Code): Citation =>
    code.strutTie.corbel.sources[key];

const OF_LINKS = place("h", "links", "estribos");

const LARGE_PULL = notChecked(
  "the code's rule does not cover so large an H",
  "la regla de la norma no cubre un H tan grande",
);

const CHECKS: readonly Check<Corbel>[] = [
  ...shared.tieChecks<Corbel>(() => ["b"]),
  shared.leastSteelNeeds<Corbel>(["b"], (r) => r.As_min !== undefined),
  {
    ...rule(
      text("Strut, and shear at the column", "Biela, y cortante junto al pilar"),
      text(
        "the corbel's strut crushes: widen or deepen it",
        "la biela de la ménsula se agota: aumente su ancho o su canto",
      ),
      clauseOf(source("shear")),
    ),
    judge: (r) => orNeeds(r.ratio_V, r, "b"),
  },
  {
    ...rule(
      text("Bearing and its node", "Apoyo y su nudo"),
      text(
        "the concrete under the bearing crushes: enlarge the bearing",
        "el hormigón bajo el apoyo se aplasta: agrande el apoyo",
      ),
      clauseOf(source("bearing")),
    ),
    judge: (r) => (r.bearingSlides && !fails(r.ratio_bearing) ? LARGE_PULL : orNeeds(r.ratio_bearing, r, "a1", "b")),
  },
  {
    ...rule(
      text("Largest pull", "Tracción horizontal máxima"),
      text("H exceeds F, which the code's method does not cover", "H supera F, lo que el método de la norma no cubre"),
      clauseOf(source("shear")),
    ),
    judge: (r) => r.pull,
  },
  {
    ...rule(
      text("Depth at the outer edge", "Canto en el borde exterior"),
      text("the outer edge is less than d/2 deep", "el borde exterior tiene menos de d/2 de canto"),
      clauseOf(source("edge")),
    ),
    judge: (r) => orNeeds(r.taper, r, "h_edge"),
  },
  shared.secondarySteel<Corbel>(
    text("Horizontal links", "Estribos horizontales"),
    clauseOf(source("links")),
    "links",
    (r) => r.As_links,
  ),
  leftOut(
    text("Vertical links", "Estribos verticales"),
    (c) => c.strutTie.corbel.verticalLinks?.source.clause,
    notChecked("place As_vertical", "disponga As_vertical"),
    (r) => r.As_vertical !== undefined,
  ),
  leftOut(text("The column at the corbel", "El pilar junto a la ménsula"), (c) => c.name, use("COLUMN")),
  ...shared.NEVER_CHECKED,
];

export const corbel = define({
  name: "CORBEL",
  group: "foundations",
  summary: text("Tie, links, strut and bearing of a corbel", "Tirante, estribos, biela y apoyo de una ménsula corta"),
  remarks: text(
    "The corbel must be at least b_min wide. ACI and CIRSOC design it for a pull of at least 0.2·F, which As_min includes.",
    "La ménsula debe tener al menos b_min de ancho. ACI y CIRSOC la dimensionan para una tracción de al menos 0,2·F, incluida en As_min.",
  ),
  required: {
    F: named(CORBEL.F, quantity(LOAD, "Design vertical load", "Carga vertical de cálculo")),
    a: named(CORBEL.a, quantity(shared.ARM, "From the column's face to the load", "De la cara del pilar a la carga")),
    d: common.effectiveDepth,
  },
  options: {
    H: named(CORBEL.H, quantity(LOAD, "Design outward pull", "Tracción horizontal de cálculo")),
    joint: called(
      "",
      "Joint",
      "Junta",
      choice(
        { monolithic: ["monolithic", "monolítica"], rough: ["rough", "rugosa"], smooth: ["smooth", "lisa"] },
        "Joint with the column; monolithic by default",
        "Junta con el pilar; monolítica por defecto",
      ),
    ),
    bars: shared.tieBars,
    b: common.width,
    h_root: named(
      CORBEL.h,
      quantity(Range.SIDE, "Depth at the column; d + 5 cm by default", "Canto junto al pilar; d + 5 cm por defecto"),
    ),
    a1: named(
      CORBEL.a1,
      quantity(Range.SIDE, "Length of the bearing, along the corbel", "Largo del apoyo, según la ménsula"),
    ),
    b1: named(CORBEL.b1, quantity(Range.SIDE, "Width of the bearing; b by default", "Ancho del apoyo; b por defecto")),
    h_edge: named(
      CORBEL.h_edge,
      quantity(Range.SIDE, "Depth at the bearing's outer edge", "Canto en el borde exterior del apoyo"),
    ),
    links: called(
      "",
      "Links",
      "Estribos",
      countedBars("All legs of the horizontal links", "Todas las ramas de los estribos horizontales"),
    ),
    cover: shared.cover,
    length: called(
      "l_c",
      "Projection",
      "Vuelo",
      quantity(
        Range.SIDE,
        "From the column's face to the tip, for the quantities alone",
        "De la cara del pilar a la punta, solo para las cantidades",
      ),
    ),
  },
  compute(given, basis, w): Corbel & Counted & { ratio?: number } {
    const { H = 0, joint = "monolithic", a, d, h_root: h, b = Infinity, a1 = 0, b1 = 0 } = given;
    if (h) common.requireLess("d", d, "h_root", h);
    common.requireThat(atMost(a1, 2 * a), "a1", "must be at most twice {a}", "no puede superar el doble de {a}");
    common.requireThat(atMost(b1, b), "b1", "must be at most {b}", "no puede superar {b}");
    common.requireThat(
      atMost(a + a1 / 2, given.length ?? Infinity),
      "length",
      "must reach the bearing's outer edge",
      "debe llegar al borde exterior del apoyo",
    );
    const checked = checkCorbel(basis, { ...given, H, joint, h }, w);
    if (w) shared.writeSecondary(w, OF_LINKS, CORBEL.As_links, checked.As_links, given.links);
    return { ...shared.withRatio({ ...checked, given }, CHECKS, w), quantities: corbelQuantities(given, checked, w) };
  },
  headline: "As",
  results: {
    ...fields({
      T: [MAIN.T, (c) => (c.strutTie.corbel.byFriction ?? c.strutTie.corbel.byShape)?.source ?? TIE_FORCE],
      As_min: [MAIN.As_min, (c) => c.strutTie.corbel.leastTie?.source],
      As: shared.TIE_STEEL_OR_LEAST,
      As_links: [CORBEL.As_links, source("links")],
      As_vertical: [CORBEL.As_vertical, (c) => c.strutTie.corbel.verticalLinks?.source],
      As_placed: shared.PLACED,
      ratio_As: shared.STEEL_RATIO,
      b_min: [CORBEL.b_min, shared.over("F_Ed/d", source("shear"))],
      ratio_V: [CORBEL.ratio_V, STRUT_RATIO],
      sigma_b: [CONCRETE.sigma_b, ON_THE_BEARING],
      ratio_bearing: [CONCRETE.ratio_bearing, shared.over("σ_b", source("bearing"))],
      ratio: shared.GOVERNING_RATIO,
    }),
    ...countedAs("b·l_c·(h + h_e)/2"),
  },
  checks: CHECKS,
  notes: [
    shared.NO_BARS,
    [
      text("H is left out: no pull is given", "falta H: no se indica tracción horizontal"),
      (r) => r.given.H === undefined,
    ],
  ],
  example: { F: 300, a: 20, d: 45 },
});
