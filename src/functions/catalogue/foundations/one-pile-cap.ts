import { BY_DEFAULT } from "../../../core/foundations/bounds";
import {
  BURSTING,
  UNDER_THE_COLUMN,
  checkOnePileCap,
  type OnePileCapCheck,
} from "../../../core/foundations/one-pile-cap";
import { CAP, CONCRETE } from "../../../core/foundations/terms";
import { atMost } from "../../../core/numeric";
import { text } from "../../../core/text";
import { leftOut, needs, notChecked, rule, type Check } from "../../checks";
import { define } from "../../define";
import { countedBars } from "../../parameters/designation";
import { called, named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as Range from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { BARS_FIT, LEAST_STEEL, OWN_LIMIT } from "../sections/rules";
import { countedAs, onePileQuantities, type Counted } from "./quantities";
import { orNeeds, type Given } from "./rules";
import * as shared from "./rules";

const CHECKS: readonly Check<OnePileCapCheck & Given>[] = [
  { ...shared.TIE, judge: (r) => orNeeds(r.ratio_As, r, "bars") },
  { ...BARS_FIT, clause: OWN_LIMIT, judge: (r) => orNeeds(r.fits, r, "bars") },
  { ...shared.BEARING, judge: (r) => r.ratio_bearing },
  {
    ...rule(
      text("Bearing on the pile", "Apoyo en el pilote"),
      text(
        "the concrete over the pile crushes: use a wider pile",
        "el hormigón sobre el pilote se aplasta: aumente su diámetro",
      ),
      shared.BEARING.clause,
    ),
    judge: (r) => orNeeds(r.ratio_pile, r, "pile"),
  },
  leftOut(
    text("Bursting over the pile", "Hendimiento sobre el pilote"),
    BURSTING.clause,
    needs("pile"),
    (r) => !r.given.pile,
  ),
  shared.otherSideOfColumn<OnePileCapCheck & Given>((r) => [r.ratio_bearing]),
  { ...shared.LEAST_DEPTH, judge: (r) => orNeeds(r.shallowness, r, "h") },
  leftOut(
    text("Bursting in the other direction", "Hendimiento en la otra dirección"),
    BURSTING.clause,
    notChecked("call again with the sides swapped", "repita el cálculo con los lados cambiados"),
  ),
  leftOut(text("Centring beams", "Vigas centradoras"), (c) => c.name, use("TIEBEAM")),
  leftOut(LEAST_STEEL.name, LEAST_STEEL.clause),
  ...shared.NEVER_CHECKED,
];

export const onePileCap = define({
  name: "ONEPILECAP",
  group: "foundations",
  summary: text("Bursting and bearing of a cap on one pile", "Hendimiento y apoyo de un cabezal de un pilote"),
  remarks: text(
    "The steel is for one horizontal direction: call it for each. The cap needs centring beams both ways.",
    "La armadura es de una dirección horizontal: calcule cada una. El cabezal requiere vigas centradoras en ambas.",
  ),
  required: {
    N: shared.columnLoad,
    a: shared.columnSide,
    b: named(CAP.b, quantity(Range.SIDE, "Side of the cap", "Lado del cabezal")),
  },
  options: {
    bars: called(
      "",
      "Legs of the links",
      "Ramas de los estribos",
      countedBars('Legs of the links along b, such as "6Ø12"', 'Ramas de los estribos según b, como "6Ø12"'),
    ),
    a2: shared.otherSide,
    b2: named(
      CAP.b2,
      quantity(Range.SIDE, "Other side of the cap; b by default", "Otro lado del cabezal; b por defecto"),
    ),
    h: common.depth,
    pile: shared.pileDiameter,
  },
  compute(given, basis, w): OnePileCapCheck & Given & Counted & { ratio?: number } {
    const { a, b, b2 = b, a2 = Math.min(a, b2), pile = 0 } = given;
    common.requireLess("a", a, "b", b);
    common.requireThat(
      atMost(a2, b2),
      "a2",
      "must be at most the cap's other side, b2",
      "no puede superar el otro lado del cabezal, b2",
    );
    common.requireThat(atMost(pile, Math.min(b, b2)), "pile", "must fit under the cap", "debe caber bajo el cabezal");
    w?.given(CONCRETE.a2, a2, BY_DEFAULT);
    w?.given(CAP.b2, b2, BY_DEFAULT);
    const cap = checkOnePileCap(basis, { ...given, a2, b2 }, w);
    const checked = shared.withRatio({ ...cap, given }, CHECKS, w);
    return { ...checked, quantities: given.h ? onePileQuantities(cap, b, b2, given.h, w) : undefined };
  },
  headline: "As",
  results: {
    ...fields({
      T: [CAP.bursting, BURSTING],
      As: shared.TIE_STEEL,
      As_placed: shared.PLACED,
      ratio_As: shared.STEEL_RATIO,
      sigma_b: [CONCRETE.sigma_b, UNDER_THE_COLUMN],
      ratio_bearing: shared.BEARING_RATIO,
      ratio_pile: [CONCRETE.ratio_pile, shared.over("N_Ed/(π·Ø_p²/4)", shared.strutTie("bearing"))],
      ratio: shared.GOVERNING_RATIO,
    }),
    ...countedAs("b·b2·h"),
  },
  checks: CHECKS,
  notes: [shared.NO_BARS, shared.SQUARE_COLUMN],
  example: { N: 900, a: 30, b: 85 },
});
